// What a reader must know before trusting a total of fire loss.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { counted, formatCount } from "@/lib/text/numbers";
import { totalOf } from "../query/breakdown";
import { ownFires, type Filter } from "../query/filter";
import { filterSql } from "../query/passing";

/** Below this share of fires with a loss, $0 is more likely a form's default than a finding. */
const FEW_WITH_LOSS = 0.2;

/** Says so where the loss is filled in, but nearly always with $0. */
export function zeroLossNote(store: Store, filter: Filter): string | null {
  const fires = ownFires(filter);
  const { calls, exposures, lossReported } = totalOf(store, fires);
  if (lossReported < 10) return null;
  const [[aboveZero] = [0]] = store.db.values<[number]>(
    sql`select count(*) from counted_rows where ${filterSql(store, fires)} and loss > 0`,
  );
  if (aboveZero >= lossReported * FEW_WITH_LOSS) return null;
  // An exposure has a report but is no fire, so the number of reports would pass for a second count of fires.
  const few =
    exposures === 0
      ? `${aboveZero === 0 ? "None" : `Only ${formatCount(aboveZero)}`} of ${counted(calls, "fire report")}`
      : aboveZero === 0
        ? "No fire report"
        : `Only ${counted(aboveZero, "fire report")}`;
  return `${few} ${aboveZero <= 1 ? "shows" : "show"} a loss above $0, so the true loss is likely higher.`;
}

/** Null where the filter has no fire of the department's own, or nothing need be said. */
export function lossNote(store: Store, filter: Filter): string | null {
  const { calls, exposures, lossReported } = totalOf(store, ownFires(filter));
  const reports = calls + exposures;
  if (reports === 0) return null;
  if (lossReported === 0) return "No fire report gives a dollar figure.";
  return (
    zeroLossNote(store, filter) ??
    (lossReported < reports
      ? `${counted(reports - lossReported, "fire report has", "fire reports have")} no dollar figure, so the true loss may be higher.`
      : null)
  );
}

/** A smaller fire is no news, whatever its share of a quiet week. */
const LARGE_LOSS = 50_000;

export interface LargeLoss {
  id: number;
  day: string;
  loss: number;
  share: number;
}

/** The fire that is half or more of the loss, where enough others have a loss for that to be news. */
export function dominantFire(store: Store, filter: Filter): LargeLoss | null {
  const [[id, day, loss, all, fires] = []] = store.db.values<[number, string, number, number, number]>(
    sql`select id, date, max(loss), sum(loss), count(*) from counted_rows where ${filterSql(store, ownFires(filter))} and loss > 0`,
  );
  return id && day && loss && all && (fires ?? 0) >= 5 && loss >= Math.max(all / 2, LARGE_LOSS)
    ? { id, day, loss, share: loss / all }
    : null;
}
