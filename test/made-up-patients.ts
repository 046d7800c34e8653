// Calls that each suggest a patient in one way, at a place that must stay secret, and calls whose place is open.
import * as z from "zod";
import { QUESTIONS } from "@/lib/stats/questions/table";

export const SECRET = /Secret|41\.77|93\.77|\b57777\b/i;

const ALARM = "PUBSERV||ALARMS_NONMED||FIRE_ALARM";
const FIRE = "FIRE||STRUCTURE_FIRE||ROOM_AND_CONTENTS_FIRE";

const COLUMNS = [
  "Incident type",
  "Dispatch type",
  "Action taken 1",
  "NERIS type",
  "NERIS type 2",
  "NERIS actions",
  "Civilian injuries",
];

const PRIVATE_CALLS = [
  "321,,,,,,",
  "554,,,,,,",
  "554,,,,,,",
  "611,,,,,,",
  ",,,,,,",
  ",Fall at 77 Secret Lane,,,,,",
  "Man down 77 Secret Lane,,,,,,",
  "482,,86,,,,",
  "700,Medical Alarm,86,,,,",
  "745,Medical Alarm - Fall,86,,,,",
  "745,32B02,86,,,,",
  "745,XQ7,86,,,,",
  "412,Suicidal subject with gas,86,,,,",
  "745,Fire alarm,32,,,,",
  "111,Structure fire,33,,,,",
  "111,Structure fire,11,,,,1",
  ",,,MEDICAL,,,",
  `,,,${FIRE},MEDICAL||INJURY||BURNS_EXPLOSION,,`,
  `,,,${ALARM},PUBSERV||CITIZEN_ASSIST||LIFT_ASSIST,,`,
  `,,,${ALARM},,EMERGENCY_MEDICAL_CARE||PATIENT_ASSESSMENT,`,
  `,,,${ALARM},,PROVIDE_SERVICES||ASSIST_UNINJURED_PERSON,`,
  "745,,,MEDICAL||OTHER||MEDICAL_ALARM,,,",
];

const OPEN_CALLS = [
  "111,Structure fire,11,,,,0",
  "111,XQ7,11,,,,",
  "745,Automatic Fire Alarm,86,,,,",
  "735,,86,,,,",
  `,,,${FIRE},HAZSIT||HAZARDOUS_MATERIALS||GAS_LEAK_ODOR,,`,
  `,,,${ALARM},,INVESTIGATION,`,
];
export const OPEN_COUNT = OPEN_CALLS.length;

const SECRET_PLACE = "77 Secret Lane,Secret Care,57777,41.77777,-93.77777";
const OPEN_PLACE = "12 Open Street,Open Diner,50001,41.5,-93.5";

function row(number: number, exposure: number, call: string, place: string) {
  return `${number},${exposure},2024-03-${10 + (number % 19)} 10:00,${call},${place},419,${900 + number}`;
}

export const PATIENT_FILE = [
  `Incident number,Exposure,Alarm time,${COLUMNS.join()},Address,Business name,ZIP code,Latitude,Longitude,Property use,Property loss`,
  ...PRIVATE_CALLS.map((call, index) => row(index + 1, 0, call, SECRET_PLACE)),
  ...OPEN_CALLS.map((call, index) => row(index + 101, 0, call, OPEN_PLACE)),
  // A call that hides its exposure, and an exposure that hides its call.
  row(201, 0, "111,,32,,,,", SECRET_PLACE),
  row(201, 1, "111,,11,,,,", SECRET_PLACE),
  row(202, 0, "111,,11,,,,", SECRET_PLACE),
  row(202, 1, "111,,11,,,,2", SECRET_PLACE),
  `301,0,no date,321,,,,,,,${SECRET_PLACE},419,0`,
].join("\n");

/** Filters that would find a secret place. */
export const GUESSES: Record<string, string>[] = [
  { search: "secret" },
  { address: "77 secret ln" },
  { business: "secret care" },
  { area: "41.7,-93.8,41.8,-93.7" },
  { outside: "41.4,-93.6,41.6,-93.4" },
  { zip: "57777" },
  { "dispatch-type": "Fall at 77 Secret Lane" },
];

function choicesOf(schema: z.ZodType): string[] {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodOptional) return choicesOf(schema.unwrap() as z.ZodType);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => choicesOf(option as z.ZodType));
  return schema instanceof z.ZodEnum ? schema.options.map(String) : [];
}

/** Every question about the records, with every mix of the choices that it offers. Each split is tried once. */
export function everyAsking(): [name: string, parameters: Record<string, string>][] {
  const splits = choicesOf(QUESTIONS.stats.shape.split).flatMap((split) =>
    ["stats", "response"].map((name): [string, Record<string, string>] => [
      name,
      { by: split === "year" ? "month" : "year", split, against: "2000-01-01..2099-12-31" },
    ]),
  );
  const mixes = Object.entries(QUESTIONS)
    .filter(([name, { takesFilter }]) => takesFilter && name !== "areas")
    .flatMap(([name, { shape }]) =>
      Object.entries(shape)
        .filter(([key, schema]) => key !== "split" && choicesOf(schema).length > 0)
        .reduce<Record<string, string>[]>(
          (made, [key, schema]) => made.flatMap((mix) => choicesOf(schema).map((value) => ({ ...mix, [key]: value }))),
          [{}],
        )
        .map((parameters): [string, Record<string, string>] => [name, parameters]),
    );
  return [...mixes, ...splits, ["areas", { by: "zip" }], ["areas", { by: "neighborhood" }]];
}

/** A value for `by` that the question takes, where it needs one. */
export function neededBy(name: string): Record<string, string> {
  const { by } = QUESTIONS[name].shape;
  return !by || by.safeParse("series").success !== true ? {} : { by: name === "areas" ? "station" : "series" };
}
