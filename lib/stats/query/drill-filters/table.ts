// Filters that are no dimension: each picks out the records behind some figure, so that the figure can be followed down.
import { sql } from "drizzle-orm";
import { lowerFirst } from "@/lib/text/words";
import { CHECKS, FILLED_FIELDS, IS_COUNTED } from "../checks";
import { oneAmong, onPacks, type Condition, type DrillFilter } from "./drill-filter";
import { FORCE } from "./force";
import { AREA, named, OUTSIDE } from "./places";
import { SEARCH } from "./search";
import { STEP } from "./step";
import { AT_ONCE, RESPONSE, secondsOf } from "./times";
import { TOPIC, TOPIC_SIGNS } from "./topic";
import { SHOWS_PLACE } from "@/db/privacy/rule";

const CORRECTED: Condition = {
  where: sql`id in (select incident_id from corrections)`,
  test(pack, { sqlite }) {
    const [corrected, ids] = [
      new Set(sqlite.prepare("select incident_id from corrections").pluck().all()),
      pack.numbers("id"),
    ];
    return (row) => corrected.has(ids[row]);
  },
};

export const DRILL_FILTERS = {
  topic: TOPIC,
  "topic-signs": TOPIC_SIGNS,
  step: STEP,
  having: oneAmong({
    loss: onPacks("with a loss above zero", sql`loss > 0`),
    casualties: onPacks(
      "with a death or an injury",
      sql`civilian_deaths + civilian_injuries + firefighter_deaths + firefighter_injuries > 0`,
    ),
    "civilian-casualties": onPacks("with a civilian death or injury", sql`civilian_deaths + civilian_injuries > 0`),
    "firefighter-casualties": onPacks(
      "with a firefighter death or injury",
      sql`firefighter_deaths + firefighter_injuries > 0`,
    ),
    acres: onPacks("with acres burned", sql`has_acres`),
    "grant-rescue": onPacks(
      "rescues, as the grant table counts them",
      sql`iif(vocabulary = 'NERIS' and type = 'unknown', subkind = 'rescue' and category <> '34', type in ('300', '351') or type between '353' and '381')`,
    ),
    "open-place": {
      all: [
        {
          where: sql.raw(
            `exists (select 1 from (select id as record) join main.incidents as own on own.id = record where ${SHOWS_PLACE})`,
          ),
        },
      ],
      caption: "with no sign of a patient",
    },
    corrections: { all: [CORRECTED], caption: "corrected in Runsheet" },
    "no-point": onPacks("with no coordinates, or at 0,0", sql`not has_point`),
  }),
  lacking: oneAmong(
    Object.fromEntries(
      FILLED_FIELDS.map(({ key, label, isFilled, among }) => [
        key,
        onPacks(`with no ${lowerFirst(label)}`, sql`not (${isFilled})`, among, IS_COUNTED),
      ]),
    ),
  ),
  check: oneAmong(
    Object.fromEntries(
      CHECKS.map(({ key, label, fails }) => [key, onPacks(`flagged: ${lowerFirst(label)}`, fails, IS_COUNTED)]),
    ),
  ),
  response: RESPONSE,
  "response-seconds": secondsOf("response"),
  "turnout-seconds": secondsOf("turnout"),
  "travel-seconds": secondsOf("travel"),
  "call-processing-seconds": secondsOf("call-processing"),
  "total-seconds": secondsOf("total"),
  force: FORCE,
  "at-once": AT_ONCE,
  address: named("address"),
  business: named("business"),
  area: AREA,
  outside: OUTSIDE,
  search: SEARCH,
} satisfies Record<string, DrillFilter>;

export type DrillFilterName = keyof typeof DRILL_FILTERS;
export const DRILL_FILTER_NAMES = Object.keys(DRILL_FILTERS) as DrillFilterName[];
