import { eq } from "drizzle-orm";
import * as z from "zod";
import { KIND_KEYS } from "@/lib/codes/kinds";
import { isDay } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { settings } from "./schema/choices";
import { inTransaction, type Store } from "./store";
import { packedMonths } from "./packs";
import { refreshSummaries } from "./summaries";

export function isTimeZone(name: string): boolean {
  try {
    return /^[A-Za-z]/.test(name) && Boolean(new Intl.DateTimeFormat("en-US", { timeZone: name }));
  } catch {
    return false;
  }
}

function integerSetting(what: string, least: number, most: number): z.ZodNumber {
  const error = `${what} must be a whole number from ${least} to ${most.toLocaleString("en-US")}.`;
  return z.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

const OBJECTIVE_INTERVALS = ["call-processing", "turnout", "travel", "response", "total", "force"] as const;
const MOST_OBJECTIVES = 100;

const OBJECTIVE = z
  .object({
    /** None means every kind of call. */
    kinds: z.array(z.enum(KIND_KEYS)),
    isEmergentOnly: z.boolean(),
    interval: z.enum(OBJECTIVE_INTERVALS, { error: "Choose what is timed." }),
    /** For a full force. */
    people: integerSetting("The number of people", 1, 200).nullable(),
    seconds: integerSetting("The time, in seconds,", 5, 7200),
    percent: integerSetting("The share of calls", 1, 100),
  })
  .refine(({ interval, people }) => (interval === "force") === (people !== null), {
    error: "Say how many people make a full force.",
  });
const OBJECTIVES = z.array(OBJECTIVE).max(MOST_OBJECTIVES, { error: `There can be ${MOST_OBJECTIVES} objectives.` });

export type Objective = z.infer<typeof OBJECTIVE>;

const NAME_ERROR = "Give the program a name of up to 80 characters.";
const PROGRAM = z.object({
  name: z.string().min(1, { error: NAME_ERROR }).max(80, { error: NAME_ERROR }),
  start: z.string().refine(isDay, { error: "Give the day on which the program began." }),
  /** The filter's parameters, without dates. */
  target: z.record(z.string(), z.string()),
});

export type Program = z.infer<typeof PROGRAM>;

const NERIS_PULL = z.object({
  department: z.string(),
  url: z.string(),
  /** By NERIS's clock, the moment from which the next pull reads changes. Null for everything. */
  since: z.string().nullable(),
  /** Of the department, its stations and its units, by NERIS ID. */
  names: z.record(z.string(), z.string()),
  /** The latest import at the time, and how many up to it had been undone. */
  lastImport: z.number(),
  undone: z.number(),
});

export type NerisPull = z.infer<typeof NERIS_PULL>;

export const MOST_DRILLS_A_MONTH = 4;

const settingsSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1)
    .max(120, { error: "The name can have 120 characters at most." })
    .nullable()
    .default(null),
  timeZone: z
    .string()
    .refine(isTimeZone, { error: "That is no time zone. Use a name such as America/Chicago." })
    .nullable()
    .default(null),
  population: integerSetting("The population", 1, 400_000_000).nullable().default(null),
  fiscalYearStart: integerSetting("The fiscal year's first month", 1, 12).default(1),
  /** Stands for the first objective until `objectives` is set. */
  responseGoalSeconds: integerSetting("The response goal, in seconds,", 30, 7200).nullable().default(null),
  objectives: OBJECTIVES.nullable().default(null),
  /** Null until the department has said which of its priorities are emergent. */
  emergentPriorities: z.array(z.string()).min(1).nullable().default(null),
  responseLimitMinutes: integerSetting("The longest response that counts, in minutes,", 5, 1440).default(60),
  drillsAMonth: integerSetting("Drills a month", 1, MOST_DRILLS_A_MONTH).default(2),
  /** Stations times shifts. Training uses it where the records do not name both. */
  crews: integerSetting("The number of crews", 1, 5000).nullable().default(null),
  programs: z.array(PROGRAM).max(100, { error: "There can be 100 programs." }).default([]),
  /** Where each station stands, as latitude and longitude. */
  stationPlaces: z.array(z.tuple([z.string(), z.number(), z.number()])).default([]),
  /** Draws streets behind the map. The browser then asks OpenStreetMap for them. */
  streetMap: z.boolean().default(false),
  /** Hides the overview's checklist of first settings. */
  isChecklistDismissed: z.boolean().default(false),
  /** The last pull of each department from each address. */
  nerisPulls: z.array(NERIS_PULL).default([]),
  /** The last day that the made-up records cover. Set in the demo's store only. */
  madeUpThrough: z.string().nullable().default(null),
  /** Which release's made-up fields the demo has. */
  madeUpVersion: z.number().default(1),
});

export type Settings = z.infer<typeof settingsSchema>;
/** The times in the packs turn on these. */
const PACKED_SETTINGS = ["timeZone", "responseLimitMinutes"] as const;
const SETTING_NAMES = settingsSchema.keyof().options;

export function readSettings(store: Store): Settings {
  const rows = store.db.select().from(settings).all();
  return settingsSchema.parse(Object.fromEntries(rows.map(({ key, value }) => [key, value])));
}

/** Checks and stores the settings given, and leaves the others. Null restores a setting's default. */
export function writeSettings(store: Store, changes: { [Name in keyof Settings]?: unknown }): void {
  inTransaction(store, () => {
    const before = readSettings(store);
    for (const key of SETTING_NAMES.filter((name) => changes[name] !== undefined)) {
      store.db.delete(settings).where(eq(settings.key, key)).run();
      if (changes[key] === null) continue;
      const checked = settingsSchema.shape[key].safeParse(changes[key]);
      if (!checked.success) throw new Refusal(checked.error.issues[0]?.message ?? `The setting ${key} is not valid.`);
      store.db.insert(settings).values({ key, value: checked.data }).run();
    }
    const after = readSettings(store);
    if (PACKED_SETTINGS.some((name) => before[name] !== after[name]))
      refreshSummaries(store, packedMonths(store.sqlite));
  });
}
