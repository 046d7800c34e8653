// Every address here is made up.
import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";

async function addressOf(headers: string, cells: string): Promise<string | null | undefined> {
  const file = csv(`Incident Number,Alarm Time,Incident Type,${headers}`, `1,2024-03-14 10:00,111,${cells}`);
  return (await storeWith(file)).records[0]?.address;
}

const BESIDE = "Street number,Street prefix,Street type,Street suffix,Cross street";

test.each([
  ["MILL RD", "100,,,,", "100 MILL RD"],
  ["100 Mill Rd", "100,,RD,,Oak St", "100 Mill Rd"],
  ["100 N Mill Road NW", "000100,N,RD,NW,", "100 N Mill Road NW"],
  ["100 BLOCK MILL RD", "112,,,,Oak St", "100 BLOCK MILL RD"],
  ["48 ST", "48,W,ST,,", "48 W 48 ST"],
  ["Mill", "840.0,N,Rd,,", "840 N Mill Rd"],
  ['"100 Mill, Sampleton"', "100,N,Rd,,", "100 N Mill Rd, Sampleton"],
  ["Mill Rd Apt 4", "12,,,,", "12 Mill Rd Apt 4"],
  ["Mill Rd", "0,,,,", "Mill Rd"],
  ['"Mill Rd, Sampleton IL"', ",,,,Oak St", "Mill Rd & Oak St, Sampleton IL"],
  ["Mill Rd / Oak St", ",,RD,,Oak St", "Mill Rd / Oak St"],
])("the address %s beside the parts %s is %s", async (address, parts, expected) => {
  expect(await addressOf(`Address,${BESIDE}`, `${address},${parts}`)).toBe(expected);
});

test.each([
  ["ELM", "000840,,ST,,", "840 ELM ST"],
  ["ELM", "840,,,ST,", "840 ELM ST"],
  ["ELM", "840,,NW,ST,", "840 ELM ST NW"],
  ["ELM", "840,,ST,ST,", "840 ELM ST"],
  ["N Elm Street", "840,N,ST,,", "840 N Elm Street"],
  ["840 Elm", "840,N,St,,", "840 N Elm St"],
  ["North", "12,N,Ave,,", "12 N North Ave"],
  ["Court", "12,,Ct,,", "12 Court Ct"],
  ["5 Points", "12,,Rd,,", "12 5 Points Rd"],
  ["Elm", "12,,St,,Oak Ave", "12 Elm St"],
  ["12 Elm", ",,St,,Oak Ave", "12 Elm St"],
  ["Elm", "0,,St,,Oak Ave", "Elm St & Oak Ave"],
  ["48", ",,St,,5 Ave", "48 St & 5 Ave"],
  ["Elm", ",,St,,ELM STREET", "Elm St"],
  ["Elm", ",,St,,None", "Elm St"],
])("the street %s beside the parts %s is %s", async (street, parts, expected) => {
  expect(await addressOf(`Street name,${BESIDE}`, `${street},${parts}`)).toBe(expected);
});

test("a point after the address is cut off", async () => {
  expect(await addressOf("Address", '"100 ELM ST\nSAMPLETON, CT 06000\n(41.000, -73.500)"')).toBe(
    "100 ELM ST SAMPLETON, CT 06000",
  );
});

test("the flat file gives a crossing and a ZIP code", async () => {
  const key = "77A01^IA^20240309^0000001^000";
  const { records } = await storeWith(
    csv(
      "^",
      "MADEUP^1^",
      `${key}^1005^^111^^N^202403091200^${"^".repeat(26)}419^`,
      `${key}^1010^^^2^^N^Elm^ST^^^Exampleton^IA^500001234^Oak AVE^`,
    ),
  );
  expect(records).toMatchObject([{ address: "N Elm ST & Oak AVE", zip: "50000" }]);
});

test("the public release gives a crossing and a ZIP code", async () => {
  const [header, key] = ["STATE^FDID^INC_DATE^INC_NO^EXP_NO", "IA^77A01^03092024^0000001^0"];
  const { records } = await storeWith({
    "basicincident.txt": csv(`${header}^INC_TYPE^ALARM`, `${key}^111^030920241200`),
    "incidentaddress.txt": csv(
      `${header}^LOC_TYPE^NUM_MILE^STREETNAME^STREETTYPE^ZIP5^X_STREET`,
      `${key}^2^^Elm^ST^50000^Oak AVE`,
    ),
  });
  expect(records).toMatchObject([{ address: "Elm ST & Oak AVE", zip: "50000" }]);
});
