import fc from "fast-check";
import { expect, test } from "vitest";
import { blockOf, buildingOf, foldedPlace, isBuilding, looksLikeAddress, townOf } from "./address";

test.each([
  ["12 N. Main Street", "12 North Main St"],
  ["12 n main st, Apt 4B", "12 NORTH MAIN STREET #7"],
  ["400 Fifth Avenue", "400 5th Av."],
  ["25 03rd St.", "25 3RD ST"],
  ["Oak St & Elm Ave", "ELM AVENUE / OAK STREET"],
  ["One Elm Street", "1 Elm St"],
  ["000840 ELM ST", "840 Elm Street Rear"],
  ["123 W 48 ST", "123 West 48th Street, 2nd floor"],
  ["W156 N8480 Heron Rd", "W156N8480 HERON ROAD"],
  ["100 County Road #5", "100 Co. Rd. No. 5"],
  ["100 CR-5", "100 County Road 5 #2"],
  ["12 Heron Heights Blvd", "12 HERON HTS BL"],
  ["12½ Main St", "12 1/2 Main St"],
  ["12XX MAIN ST", "1200 - Blk Main St."],
  ["100-199 Main St", "100 block of Main St"],
  ["100 ELM ST SAMPLETON, CT 06000 (41.000, -73.500)", "100 Elm Street"],
  ["Acme Widgets, 12 Main St", "12 Main St (Acme Widgets)"],
  ["Oak St & Elm Ave, Sampleton IL 60000", "Elm Ave at Oak St"],
  ["The Peña Café, Inc.", "PENA CAFE"],
])("%s and %s are one place", (one, other) => expect(foldedPlace(one)).toBe(foldedPlace(other)));

test.each([
  ["12 N Main St", "12 S Main St"],
  ["12 Main St", "12 Main Ave"],
  ["12 Main St", "12 1/2 Main St"],
  ["100 County Road #5", "100 County Road #12"],
  ["100 Highway K", "100 Highway P"],
  ["123-45 Heron Blvd", "123-47 Heron Blvd"],
  ["12 N St Clair", "12 N St Paul"],
  ["12 Oak Ct 06000", "12 Oak St 06000"],
  ["100 Main St NE 87000", "100 Main St NW 87000"],
  ["Oak St & Elm Ave", "Oak St & Ash Ave"],
  ["Court Street Diner", "Court Street Deli"],
  ["12 Lot Rd", "12 Floor Rd"],
])("%s and %s are two places", (one, other) => expect(foldedPlace(one)).not.toBe(foldedPlace(other)));

test.each([
  "12B Main St",
  "W156N8480 Heron Rd",
  "N1234 County Road X",
  "38W456 Oak Rd",
  "One Elm Street",
  "123-45 Heron Blvd",
  "000840 ELM ST",
  "123 48 ST",
  "100 Avenue B",
  "12 St James Pl",
  "100 Hwy 30",
  "450 E 2100 S",
  "100 Town & Country Dr",
  "12 Block Rd",
])("%s is a building", (address) => expect(isBuilding(address)).toBe(true));

test.each([
  "1 AVE",
  "48 ST",
  "W 48 ST",
  "48 ST SAMPLETON NY 11000",
  "14th St",
  "8 Mile Rd",
  "Seven Hills Rd",
  "0 Elm St",
  "1200 BLOCK OF MAIN ST",
  "1200 BLK",
  "12XX MAIN ST",
  "100-199 Main",
  "Oak St & 12 Elm",
  "48 ST & 5 AVE",
  "I-80 MM 12",
  "12 MM Route 9",
  "12.5 Hwy 30",
  "700 Interstate 80",
  "1 US101NB Oak On",
  "One Stop Shop",
  "",
])("%s is no building", (address) => expect(isBuilding(address)).toBe(false));

test.each([
  ["12 Main St, Apt 4, Sampleton, IL 60000", "12 Main St", "Sampleton"],
  ["100 ELM ST WEST SAMPLE CT 06000", "100 ELM ST", "WEST SAMPLE"],
  ["12 Oak St St Sample MN 55000-1234", "12 Oak St", "St Sample"],
  ["100 County Road #5 (41.0, -73.5)", "100 County Road #5", null],
  ["12 Main St, rear", "12 Main St", null],
  ["Acme Widgets - Oak St", "Acme Widgets - Oak St", null],
])("%s is the building %s, in the town %s", (address, building, town) => {
  expect([buildingOf(address), townOf(address)]).toEqual([building, town]);
  expect(foldedPlace(building)).toBe(foldedPlace(address));
});

test("an address is told from other text by its street word", () => {
  const addresses = ["12 Main St", "MILL RD", "1200 BLK MAIN", "Oak St / Elm", "County Road 5", "48 ST, Sampleton"];
  expect(addresses.filter((text) => !looksLikeAddress(text))).toEqual([]);
  const others = [
    "111 Building fire",
    "911 HANG UP",
    "Station 4",
    "Search & rescue",
    "Sunny Manor",
    "2024-03-01",
    "ST",
  ];
  expect(others.filter(looksLikeAddress)).toEqual([]);
});

test.each([
  ["1234 Main St, Apt 2", "1200 block of Main St"],
  ["57A 5th Ave #3", "1–99 block of 5th Ave"],
  ["800 BLOCK OF PENN AVE, Pittsburgh", "800 block of PENN AVE"],
  ["4410 Route 30", "4400 block of Route 30"],
  ["14th St / Oak St", "14th St / Oak St"],
  ["W156N8480 Heron Rd", "W156N8400 block of Heron Rd"],
  ["N1234 County Road X", "N1200 block of County Road X"],
  ["One Elm Street", "1–99 block of Elm Street"],
  ["123 W 48 ST", "100 block of W 48 ST"],
  ["150 County Road #12", "100 block of County Road #12"],
  ["12XX MAIN ST", "1200 block of MAIN ST"],
  ["140 ELM ST SAMPLETON, CT 06000 (41.000, -73.500)", "100 block of ELM ST"],
  ["1234 Main St Doe residence 555-0100", "1200 block of Main St"],
  ["Oak St & Elm Ave (1234 Oak)", "Oak St & Elm Ave"],
  ["Rear of 1234 Main St", null],
  ["3800 BLOCK 3841 HERON DR", null],
  ["12 & 14 Main St", null],
  ["Oak St & 12 Elm St", null],
  ["Oak St & behind Doe's on Elm St", null],
  ["12 Doe family home", null],
  ["12 Main St-Doe", null],
  ["Acme Widgets - Oak St", null],
  ["Acme / Oak St", null],
  ["Sunny Manor", null],
])("in public, %s is %s", (address, block) => expect(blockOf(address)).toBe(block));

test("a house's number is never printed, wherever it stands", () => {
  const pieces = ["Oak St", "Elm Ave", "N", "Acme", "&", "/", ",", "-", "#", "Apt", "100", "BLOCK", "of", "(", "Rd"];
  const words = fc.array(fc.constantFrom(...pieces), { maxLength: 4 });
  fc.assert(
    fc.property(words, words, (before, after) => {
      expect(blockOf([...before, "4321 Heron Ln", ...after].join(" ")) ?? "").not.toContain("4321");
    }),
    { seed: 1, numRuns: 3000 },
  );
});
