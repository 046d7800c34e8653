// The fires at one place, each with what its report says of the cause and the smoke alarm.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { fireDetailLabel, type FireDetailName } from "@/lib/codes/fire/details";
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { UNKNOWN } from "../query/dimensions";
import { ownFires, type Filter } from "../query/filter";
import { describeCall } from "./incidents";
import { filterSql } from "../query/passing";

const MOST_FIRES = 50;

type FireAt = Parameters<typeof describeCall>[0] &
  Record<"date" | "cause" | "origin" | "heatSource" | "detector" | "operation", string> & {
    id: number;
    loss: number | null;
  };

/** The latest first. */
export function firesAt(store: Store, filter: Filter): FireAt[] {
  return store.db.all<FireAt>(
    sql`select id, date, loss, series, category, type, neris_type as nerisType, dispatch_type as dispatchType,
        cause, origin, heat_source as heatSource, detector, detector_operation as operation
      from counted_rows where ${filterSql(store, ownFires(filter))} and calls order by date desc, id desc limit ${MOST_FIRES}`,
  );
}

function detailWords(...details: [FireDetailName, string][]): string | null {
  const known = details.filter(([, key]) => key !== UNKNOWN).map(([name, key]) => fireDetailLabel(name, key));
  return [...new Set(known)].join("; ") || null;
}

export function firesAtGrid(fires: FireAt[], link: (fire: FireAt) => string): Grid {
  const details: [string, (fire: FireAt) => string | null][] = [
    ["Cause", (fire) => detailWords(["cause", fire.cause], ["heat-source", fire.heatSource])],
    ["Area of origin", (fire) => detailWords(["origin", fire.origin])],
    [
      "Smoke alarm",
      (fire) => detailWords(["detector-operation", fire.operation]) ?? detailWords(["detector", fire.detector]),
    ],
  ];
  return gridOf<FireAt>(
    fires,
    [
      ["Date", "day", (fire) => fire.date],
      ["Fire", "text", describeCall],
      ...details.flatMap(([header, words]) => columnIf<FireAt>(fires.some(words), [header, "text", words])),
      ...columnIf<FireAt>(
        fires.some(({ loss }) => loss !== null),
        ["Loss", "dollars", (fire) => fire.loss],
      ),
    ],
    { links: (fire) => ({ 0: link(fire) }) },
  );
}
