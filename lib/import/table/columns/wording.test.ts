// Every table here is made up.
import { expect, test } from "vitest";
import { at, chosenIn, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { storeWith } from "@/test/stores";

async function read(columns: Cells) {
  const { result } = await storeWith(tableOf({ "Alarm Time": at(0), ...columns }, 240));
  return { chosen: chosenIn(result), questions: result.sources[0].table?.questions };
}

const GROUPED = [
  ["MEDICAL", "Medical Only"],
  ["MEDICAL", "Medical Only"],
  ["MEDICAL", "Medical Only"],
  ["FIRE_OTHER", "Uncategorized"],
  ["FIRE_OTHER", "Good Intent"],
  ["FIRE_OTHER", "Service Requests"],
  ["FIRE_OTHER", "Vehicle Accidents"],
  ["FIRE_OTHER", "Other Fires"],
];
const coarse = cycle(...GROUPED.map(([group]) => group));
const fine = cycle(...GROUPED.map(([, wording]) => wording));
const WORDING = cycle("SICK PERSON", "FALL", "FIRE ALARM", "MVA", "BRUSH FIRE", "CHEST PAIN");

test.each([
  ["Final_Incident_Type", "Final_Incident_Category"],
  ["Final_Incident_Category", "Final_Incident_Type"],
  ["Call Type", "Stop Code Description"],
])("%s gives way to %s where it only groups it, and nothing is asked", async (coarser, finer) => {
  const { chosen, questions } = await read({ [coarser]: coarse, [finer]: fine });
  expect(chosen["dispatch-type"]).toBe(finer);
  expect(questions).toEqual([]);
});

test("a column with more values does not win for that alone", async () => {
  const outcome = cycle(...Array.from({ length: 11 }, (_, index) => `Assist ${index}`));
  expect((await read({ Nature: WORDING, Category: outcome })).chosen["dispatch-type"]).toBe("Nature");
  const crew = (row: number) => `Medic ${row % 12}`;
  expect((await read({ Nature: WORDING, Sent: crew })).chosen["dispatch-type"]).toBe("Nature");
});

test.each(["DispatchIn", "Dispatched For", "Toned"])("%s over words is the dispatch type", async (header) => {
  const TypeOfFire = cycle("Wildland", "Non Wildland");
  const { chosen, questions } = await read({ IN_Type: cycle(321, 111, 554, 745, 611), TypeOfFire, [header]: WORDING });
  expect(questions).toEqual([]);
  expect(chosen).toMatchObject({ type: "IN_Type", "dispatch-type": header });
});

test("a dispatch column of units or of times is no dispatch type", async () => {
  for (const Dispatched of [cycle("E1", "L2", "M5"), at(30)])
    expect((await read({ Type: cycle(321, 111, 554), Dispatched })).chosen["dispatch-type"]).toBeUndefined();
});

test("a center's own codes win over the services that were sent, but a few priorities do not", async () => {
  const services = cycle("Fire", "EMS Fire", "EMS Fire Law");
  const codes = (row: number) => `${20 + (row % 17)}${"ABG"[row % 3]}`;
  expect((await read({ "Event Code": codes, Organizations: services })).chosen["dispatch-type"]).toBe("Event Code");
  expect((await read({ "Call Code": cycle("C1", "C2", "C3"), Sent: WORDING })).chosen["dispatch-type"]).toBe("Sent");
});

test("words on a few rows under another header are no dispatch type", async () => {
  const FuelType = (row: number) => (row % 25 === 0 ? cycle("Grass", "Brush", "Grass and brush")(row) : "");
  await expect(read({ FuelType })).rejects.toThrow("no column for the incident type");
});

test("priority dispatch codes are the dispatch type under a protocol's header, where there are no words", async () => {
  const codes = cycle("26A1", "10D4", "17A2G", "29D02P", "6C1", "52B1S");
  for (const header of ["emdCardNumber", "ProQA", "MPDS Determinant"])
    expect((await read({ [header]: codes })).chosen["dispatch-type"]).toBe(header);
  expect((await read({ EMD: codes, Nature: WORDING })).chosen["dispatch-type"]).toBe("Nature");
  await expect(read({ "Map Page": codes })).rejects.toThrow("no column for the incident type");
});

test.each([
  ["link", "https://example.org/fire/alarms", "https://example.org/fire/rescues"],
  ["type_icon", "/icons/grass-fire.svg", "/icons/medical.svg"],
])("%s, a column of links, is no dispatch type", async (header, ...links) => {
  await expect(read({ [header]: cycle(...links) })).rejects.toThrow("no column for the incident type");
});

test("broad groups give way to the wordings that divide them, under any header", async () => {
  const category = cycle("Fire", "Fire", "Fire", "Hazard", "Medical", "Other");
  const details = cycle(
    "FIRE, WILDLAND",
    "FIRE, COMMERCIAL ALARM",
    "FIRE, VEHICLE",
    "HAZ, ELECTRICAL",
    "MEDICAL AID",
    "OTH, ASSIST",
  );
  expect((await read({ category, details })).chosen["dispatch-type"]).toBe("details");
});
