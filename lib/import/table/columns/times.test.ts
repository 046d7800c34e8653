// Every table here is made up.
import { expect, test } from "vitest";
import { at, chosenIn, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { storeWith } from "@/test/stores";

const read = (columns: Cells, rows?: number) => storeWith(tableOf({ Type: cycle(321, 111, 554), ...columns }, rows));
const twoDigits = (value: number) => String(value).padStart(2, "0");

test("times in the day's first hour are no lengths where a column of hours agrees", async () => {
  const columns = { DateOfCall: () => "2025-01-01", TimeOfCall: (row: number) => `00:${twoDigits(row)}:30` };
  expect(chosenIn((await read({ ...columns, HourOfCall: () => 0 })).result).alarm).toBe("TimeOfCall");
  expect(chosenIn((await read({ ...columns, HourOfCall: cycle(0, 9, 17) })).result).alarm).toBeUndefined();
});

test("of times under unknown headers, the likeliest arrival is offered first", async () => {
  const arrival = (row: number) => (row % 5 === 0 ? "" : at(540)(row));
  const { result } = await read({ Alarm: at(0), AAA: at(160), QQ: arrival, ZZZ: at(1400) });
  const table = result.sources[0].table;
  const [first = -1] = table?.missing.find(({ field }) => field === "arrival")?.columns ?? [];
  expect(table?.columns[first].name).toBe("QQ");
});

test("the clock is local where a file says daylight time in winter", async () => {
  const { records, result } = await read({ Alarm: (row) => `${at(0)(row)} CDT` });
  expect(records[0].alarmTime).toBe("08:00:00");
  expect(result.warnings.join()).toContain("says daylight time even in winter");
});

test("fires' late hours also raise the question of a false UTC mark, and only then", async () => {
  const perHour = [3, 3, 3, 2, 2, 2, 2, 3, 3, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 6, 5, 4, 4, 3];
  const hourOf = cycle(...perHour.flatMap((calls, hour) => Array<number>(calls).fill(hour)));
  const notesAt = async (shift: number, mark: string) => {
    const Alarm = (row: number) =>
      `2025-07-${twoDigits(1 + (row % 29))}T${twoDigits((Number(hourOf(row)) + shift) % 24)}:15:00${mark}`;
    return (await read({ Alarm }, 1000)).result.warnings.join();
  };
  expect(await notesAt(0, "Z")).toContain("Are these times local already?");
  expect(await notesAt(5, "Z")).not.toContain("Are these");
  expect(await notesAt(0, "")).not.toContain("Are these");
});

test("one busy night raises no question about the clock", async () => {
  const Alarm = (row: number) => `2025-01-01 ${twoDigits(1 + (row % 4))}:${twoDigits(row % 59)}:10`;
  expect((await read({ Alarm }, 400)).result.warnings.join()).not.toContain("Are these");
});
