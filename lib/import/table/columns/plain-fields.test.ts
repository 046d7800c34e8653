// Every table here is made up.
import { expect, test } from "vitest";
import { at, chosenIn, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { storeWith } from "@/test/stores";

const read = (columns: Cells) => storeWith(tableOf({ Alarm: at(0), Type: cycle(321, 111, 554), ...columns }, 120));

test("an address loses the label before it, and takes no other number as its house's", async () => {
  const { result, records } = await read({
    IN_Num: (row) => 250_000 + row * 3,
    FullAddres: (row) => `Address = ${10 + row} Elm St`,
    FullStreet: () => "Elm St",
    MappingAdd: (row) => `${10 + row} Elm St`,
  });
  expect(chosenIn(result)["street-number"]).toBeUndefined();
  expect(records[0].address).toBe("10 Elm St");
});

test("property uses are read though the commonest has a title of the vendor's own", async () => {
  const others = cycle(161, 213, 311, 331, 449, 519, 571, 599, 931, 961, 965);
  const { result } = await read({ "Property Use": (row) => (row % 3 === 0 ? others(row) : "Somebody's home") });
  expect(chosenIn(result).property).toBe("Property Use");
});

test("a district that varies wins over the fire district's own name", async () => {
  const { result } = await read({ "Fire District": () => "NORTH VALLEY", "BC District": cycle(1, 2, 3, 4) });
  expect(chosenIn(result).district).toBe("BC District");
});

test("aid is read from the column that says which way it went, not from a yes or no beside it", async () => {
  const { result, records } = await read({ inc_mutual_aid: () => "N", mutual_aid_flag: cycle("4", "N", "N") });
  expect(chosenIn(result).aid).toBe("mutual_aid_flag");
  expect(records.filter(({ aid }) => aid === "4")).toHaveLength(40);
});

test.each([
  ["Mutual Aid Units", cycle("None", 1, 2, 3)],
  ["Mutual Aid Flag", cycle(0, 0, 1)],
])("%s, a count or a mark, is not read as aid codes", async (header, cells) => {
  expect(chosenIn((await read({ [header]: cells })).result).aid).toBeUndefined();
});

test("a fire department's casualties are firefighters, and the non-fatal ones are injuries", async () => {
  const { result } = await read({
    fire_department_fatalities: () => 0,
    fatal_other: () => 0,
    fire_department_non_fatal: cycle(0, 1),
    non_fatal_other: cycle(0, 0, 2),
    fire_department_name: () => "Oak VFD",
  });
  expect(chosenIn(result)).toMatchObject({
    "firefighter-deaths": "fire_department_fatalities",
    "civilian-deaths": "fatal_other",
    "firefighter-injuries": "fire_department_non_fatal",
    "civilian-injuries": "non_fatal_other",
    department: "fire_department_name",
  });
});

test.each(["(87.6231)", "87.6231-", "87.6231 W", "W87.6231", "87.6231°W"])(
  "a longitude of %s is west",
  async (text) => {
    const { records } = await read({ Latitude: cycle("41.8812", "41.8812° N"), Longitude: () => text });
    expect(records.slice(0, 2)).toMatchObject(Array(2).fill({ latitude: 41.8812, longitude: -87.6231 }));
  },
);
