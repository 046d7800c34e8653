import { expect, test } from "vitest";
import { describeUnit } from "@/db/unit-choices";
import { shiftDays } from "@/lib/text/calendar";
import { csv, storeWith } from "@/test/stores";
import { peopleThroughWeek } from "../figures/people-through-week";
import { aid } from "./aid";
import { peopleByTime } from "./people";

test("responders are the department's own crews, and each crew counts for its own time", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Incident Type,Alarm Time,Unit,Unit Cleared,Unit Crew",
      "1,111,2025-03-03 10:00,E1,2025-03-03 12:00,4",
      "1,111,2025-03-03 10:00,M1,2025-03-03 10:30,2",
      "1,111,2025-03-03 10:00,COUNTY9,2025-03-03 11:00,3",
      "2,321,2025-03-03 14:00,M1,2025-03-03 15:00,",
    ),
  );
  describeUnit(store, "COUNTY9", { isOtherAgency: true });
  expect(peopleByTime(store, {})()).toMatchObject({ calls: 1, callsWithoutCount: 1, responders: 6, staffHours: 9 });
  describeUnit(store, "M1", { crew: 3 });
  expect(peopleByTime(store, {})()).toMatchObject({ respondersPerCall: 4.5, staffHours: 12, callsByUsualCrew: 1 });
});

test.each([
  [3, "Fewest people came on weekdays from 6 am to 6 pm: 3.5 per call, against 7.5 at other times"],
  [7, "An average call had 7.5 responders"],
])("with about %i people by day, the heading is: %s", async (byDay, finding) => {
  const rows = Array.from({ length: 140 }, (_, at) => {
    const [day, isDaytime] = [Math.floor(at / 2), at % 2 === 0];
    const people = (isDaytime && day % 7 < 5 ? byDay : 7) + (day % 2);
    return `${at + 1},321,${shiftDays("2025-03-03", day)} ${isDaytime ? 10 : 20}:00,${people}`;
  });
  const { store } = await storeWith(csv("Incident Number,Incident Type,Alarm Time,Personnel", ...rows));
  expect(peopleThroughWeek(store, {})).toMatchObject({ finding, rows: [{ label: "Weekdays" }, { label: "Weekends" }] });
});

test("a call with two partners counts under each, and once in the total", async () => {
  const rows = ['1,111,2025-03-03,1,"Oak ""A""; Pine"', "2,111,2025-03-04,3,Pine", "3,111,2025-03-05,N,"];
  const { store } = await storeWith(csv("Incident Number,Incident Type,Date,Aid,Aid Partner", ...rows));
  expect(aid(store, {}, "aid-partner")).toMatchObject({
    total: { given: 1, received: 1 },
    rows: [
      { key: "Pine", given: 1, received: 1 },
      { key: 'Oak "A"', given: 0, received: 1 },
    ],
  });
});
