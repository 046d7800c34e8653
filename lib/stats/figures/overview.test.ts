// Every call here is made up.
import { expect, test } from "vitest";
import { daily, everyFewDays } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { changeIn, likeSpansOf } from "../query/comparison";
import { coverageOf } from "../query/coverage";
import { contributions, contributionWords, remainderSentence } from "./contributions";
import { rankingHeading, timesHeading } from "./headings";
import { dominantFire, lossNote } from "./loss-note";

async function reasonsFor(...rows: string[]) {
  const base = daily("2023-01-01", "2024-12-31", 1, "321,1,").filter((row) => !row.includes("02-29"));
  const { store } = await storeWith(csv("Date,Incident Type,Station,Address", ...base, ...rows));
  const filter = { year: ["2024"] };
  const spans = likeSpansOf(coverageOf(store), filter);
  const total = changeIn(store, filter, spans);
  const parts = contributions(store, filter, spans, total);
  const rest = remainderSentence(
    parts.filter(({ by }) => by === "kind"),
    total,
  );
  return [...parts.map((part) => `${part.subject} ${contributionWords(part, parts, total)}`), ...(rest ? [rest] : [])];
}

test("a change is put down to its kinds, station and address, whose spellings count together", async () => {
  expect(
    await reasonsFor(
      ...everyFewDays("2024-01-05", 4, 80, "554,2,12 Oak Street"),
      ...everyFewDays("2024-01-06", 4, 40, "554,2,12 OAK ST APT 4"),
      ...everyFewDays("2024-01-07", 4, 52, "321,1,"),
    ),
  ).toEqual([
    "Service calls account for 120 of the 172 more (from 0 to 120).",
    "Medical calls account for 52 of the 172 more (from 365 to 417).",
    "Station 2 accounts for 120 of the 172 more (from 0 to 120).",
    "12 Oak Street accounts for 120 of the 172 more (from 0 to 120).",
  ]);
});

test("a part larger than the whole change is given as it is, beside the one that offset it", async () => {
  expect(
    await reasonsFor(...everyFewDays("2024-01-05", 4, 80, "554,1,"), ...everyFewDays("2023-01-05", 4, 60, "745,1,")),
  ).toEqual([
    "Service calls rose by 80 (from 0 to 80).",
    "Alarm calls went the other way, and fell by 60 (from 60 to 0).",
  ]);
});

test("the kinds that are named add up to the whole change", async () => {
  expect(
    await reasonsFor(...everyFewDays("2024-01-05", 4, 80, "554,1,"), ...everyFewDays("2023-01-05", 4, 7, "745,1,")),
  ).toEqual(["Service calls rose by 80 (from 0 to 80).", "All other calls fell by 7."]);
  const [services, hazards] = [
    everyFewDays("2024-01-05", 4, 50, "554,1,"),
    everyFewDays("2024-01-06", 4, 40, "412,1,"),
  ];
  expect(await reasonsFor(...services, ...hazards, ...everyFewDays("2023-01-05", 4, 30, "745,1,"))).toEqual([
    "Service calls rose by 50 (from 0 to 50).",
    "Hazard calls rose by 40 (from 0 to 40).",
    "Alarm calls went the other way, and fell by 30 (from 30 to 0).",
  ]);
});

test("one fire is named where it is half the loss of five or more", async () => {
  const found = async (...losses: number[]) => {
    const rows = losses.map((loss, at) => `2024-03-1${at},111,${loss * 1000}`);
    return dominantFire((await storeWith(csv("Date,Incident Type,Property Loss", ...rows))).store, {});
  };
  expect(await found(100, 600, 100, 100, 100)).toMatchObject({ day: "2024-03-11", loss: 600_000, share: 0.6 });
  expect(await found(100, 300, 100, 100, 100)).toBeNull();
  expect(await found(100, 600)).toBeNull();
  expect(await found(1, 12, 1, 1, 1)).toBeNull();
});

test("normal ups and downs have no cause named", async () => {
  expect(
    await reasonsFor("2023-05-05,554,2,", "2024-05-05,554,2,", ...everyFewDays("2024-01-05", 9, 12, "321,1,")),
  ).toEqual([]);
});

test.each([
  ["shift", [500, 400, 390], "A had the most calls (39%)"],
  ["shift", [410, 400, 390], "Each shift had about the same number of calls"],
  ["shift", [410, 400, 190], "A and B had the most calls (41% and 40%)"],
  ["shift", [3, 1, 1], "Calls by shift"],
  ["type", [90, 10], "Most common call: A (90%)"],
  ["type", [50, 48, 47], "Calls by incident type"],
] as const)("by %s, %j is headed “%s”", (by, values, heading) => {
  const parts = values.map((value, at) => ({ key: "ABC"[at], label: "ABC"[at], value }));
  const total = parts.reduce((sum, { value }) => sum + value, 0);
  expect(rankingHeading(parts, total, by, { what: "calls" })).toBe(heading);
});

test("two seconds, or a handful of calls, make no station the slowest", () => {
  const headingFor = (seconds: number, calls: number) =>
    timesHeading(
      [
        { key: "1", label: "Station 1", seconds: 100, calls: 500 },
        { key: "2", label: "Station 2", seconds, calls },
      ],
      "station",
      "turnout time",
    );
  expect(headingFor(102, 500)).toBe("Turnout time was about the same for each station (1:40 to 1:42)");
  expect(headingFor(160, 12)).toBe("Turnout time by station");
  expect(headingFor(160, 500)).toBe("Station 2 had the slowest turnout time: 90% within 2:40");
});

test.each([
  [
    ["900", "800", ...Array(18).fill("0")],
    "Only 2 of 20 fire reports show a loss above $0, so the true loss is likely higher.",
  ],
  [["900", "", ""], "2 fire reports have no dollar figure, so the true loss may be higher."],
  [["", ""], "No fire report gives a dollar figure."],
  [["900", "0"], null],
])("losses of %j are noted", async (losses, note) => {
  const rows = losses.map((loss, at) => `${at + 1},2024-03-14,111,${loss}`);
  expect(lossNote((await storeWith(csv("Incident Number,Date,Incident Type,Property Loss", ...rows))).store, {})).toBe(
    note,
  );
});
