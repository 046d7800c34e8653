// The department's own calls that are worth going over at a drill.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { spanOfMonths } from "@/lib/text/calendar";
import type { Filter } from "../../query/filter";
import type { TopicHistory } from "../training/hazards";
import { callsByKey } from "../training/topic-cells";
import { filterSql } from "../../query/passing";

/** The choice is among about this many of the latest calls. */
const LATEST_CALLS = 24;

/** It holds no place and no wording, since a plan is pinned up and passed around. */
export interface ReviewCall {
  id: number;
  date: string;
  number: string | null;
}

/** Those that hurt a firefighter come first, then those with other casualties, the costliest and the latest. */
export function callsToReview(
  store: Store,
  department: Filter["department"],
  { topic, practice, signs }: TopicHistory,
  most: number,
): ReviewCall[] {
  const cells = practice.length > 0 ? practice : signs;
  const months = new Set(
    cells
      .filter((cell) => cell.firefighterInjuries + cell.firefighterDeaths > 0)
      .map(({ keys }) => keys[0] ?? "")
      .sort()
      .slice(-most),
  );
  let found = 0;
  for (const [month, calls] of [...callsByKey(cells, 0)].sort(([left], [right]) => right.localeCompare(left))) {
    if (found < LATEST_CALLS) months.add(month);
    found += calls;
  }
  if (months.size === 0) return [];
  const filter: Filter = {
    department,
    spans: [...months].sort().map((month) => spanOfMonths(month)),
    ...(practice.length > 0 ? { topic: topic.key } : { "topic-signs": topic.key }),
  };
  return store.db.all<ReviewCall>(sql`
    select id, date, incident_number as number from counted_rows where ${filterSql(store, filter)} and calls
    order by firefighter_deaths + firefighter_injuries desc, civilian_deaths + civilian_injuries desc,
      coalesce(loss, 0) desc, date desc, id desc
    limit ${most}`);
}
