// Which of the figures on units, people and times the records in some dates can give.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { inSpans, spansOf, type Filter } from "./filter";

export interface UnitData {
  hasUnits: boolean;
  /** Some call has a count of its people, or units with a crew. */
  hasPeople: boolean;
  hasArrivals: boolean;
  hasTurnout: boolean;
  hasReceived: boolean;
}

/** Only the filter's dates count. */
export function unitDataIn({ db }: Store, filter: Filter): UnitData {
  const hasUsualCrews = sql`exists (select 1 from unit_choices where crew is not null)`;
  const [[units, people, arrivals, turnout, received] = []] = db.values<(number | null)[]>(
    sql`select count(unit_names), max(personnel > 0 or instr(units, '"crew":') > 0 or (units is not null and ${hasUsualCrews})),
        max(response_seconds > 0), max(turnout_seconds > 0), max(processing_seconds > 0)
      from main.incidents where ${inSpans("alarm_date", spansOf(filter))}`,
  );
  return {
    hasUnits: Boolean(units),
    hasPeople: Boolean(people),
    hasArrivals: Boolean(arrivals),
    hasTurnout: Boolean(turnout),
    hasReceived: Boolean(received),
  };
}
