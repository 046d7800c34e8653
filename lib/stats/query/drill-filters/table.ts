// Filters that are no dimension: each picks out the records behind some figure, so that the figure can be followed down.
import { sql } from "drizzle-orm";
import { lowerFirst } from "@/lib/text/words";
import { CHECKS, FILLED_FIELDS, IS_COUNTED } from "../checks";
import { oneAmong, type DrillFilter } from "./drill-filter";
import { FORCE } from "./force";
import { AREA, HAS_COORDINATES, named, OUTSIDE } from "./places";
import { SEARCH } from "./search";
import { STEP } from "./step";
import { AT_ONCE, RESPONSE, secondsOf } from "./times";
import { TOPIC, TOPIC_SIGNS } from "./topic";
import { SHOWS_PLACE } from "@/db/privacy/rule";

export const DRILL_FILTERS = {
  topic: TOPIC,
  "topic-signs": TOPIC_SIGNS,
  step: STEP,
  having: oneAmong({
    loss: { where: sql`loss > 0`, on: ["loss"], caption: "with a loss above zero" },
    casualties: {
      where: sql`civilian_deaths + civilian_injuries + firefighter_deaths + firefighter_injuries > 0`,
      on: ["civilian_deaths", "civilian_injuries", "firefighter_deaths", "firefighter_injuries"],
      caption: "with a death or an injury",
    },
    "civilian-casualties": {
      where: sql`civilian_deaths + civilian_injuries > 0`,
      on: ["civilian_deaths", "civilian_injuries"],
      caption: "with a civilian death or injury",
    },
    "firefighter-casualties": {
      where: sql`firefighter_deaths + firefighter_injuries > 0`,
      on: ["firefighter_deaths", "firefighter_injuries"],
      caption: "with a firefighter death or injury",
    },
    acres: { where: sql`acres > 0`, caption: "with acres burned" },
    "grant-rescue": {
      where: sql`iif(vocabulary = 'NERIS' and type = 'unknown', subkind = 'rescue' and category <> '34', type in ('300', '351') or type between '353' and '381')`,
      on: ["vocabulary", "type", "subkind", "category"],
      caption: "rescues, as the grant table counts them",
    },
    "open-place": {
      where: sql.raw(
        `exists (select 1 from (select id as record) join main.incidents as own on own.id = record where ${SHOWS_PLACE})`,
      ),
      caption: "with no sign of a patient",
    },
    corrections: { where: sql`id in (select incident_id from corrections)`, caption: "corrected in Runsheet" },
    "no-point": { where: sql`not ${HAS_COORDINATES}`, caption: "with no coordinates, or at 0,0" },
  }),
  lacking: oneAmong(
    Object.fromEntries(
      FILLED_FIELDS.map(({ key, label, isFilled, among }) => [
        key,
        { where: sql`${IS_COUNTED} and (${among}) and not (${isFilled})`, caption: `with no ${lowerFirst(label)}` },
      ]),
    ),
  ),
  check: oneAmong(
    Object.fromEntries(
      CHECKS.map(({ key, label, fails }) => [
        key,
        { where: sql`${IS_COUNTED} and (${fails})`, caption: `flagged: ${lowerFirst(label)}` },
      ]),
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
