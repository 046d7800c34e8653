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
