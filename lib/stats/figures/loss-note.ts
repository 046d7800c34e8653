// What a reader must know before trusting a total of fire loss.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { counted, formatCount } from "@/lib/text/numbers";
import { totalOf } from "../query/breakdown";
import { filterSql, ownFires, type Filter } from "../query/filter";

/** Below this share of fires with a loss, $0 is more likely a form's default than a finding. */
const FEW_WITH_LOSS = 0.2;

/** Null where the filter has no fire of the department's own, or nothing need be said. */
export function lossNote(store: Store, filter: Filter): string | null {
  const fires = ownFires(filter);
  const { calls, exposures, lossReported } = totalOf(store, fires);
  const reports = calls + exposures;
  if (reports === 0) return null;
  if (lossReported === 0) return "No fire report gives a dollar figure.";
  const [[aboveZero] = [0]] = store.db.values<[number]>(
    sql`select count(*) from counted_records where ${filterSql(fires)} and loss > 0`,
  );
  if (lossReported >= 10 && aboveZero < lossReported * FEW_WITH_LOSS)
    return `${aboveZero === 0 ? "None" : `Only ${formatCount(aboveZero)}`} of ${counted(reports, "fire report")} ${aboveZero <= 1 ? "shows" : "show"} a loss above $0, so the true loss is likely higher.`;
  return lossReported < reports
    ? `${counted(reports - lossReported, "fire report has", "fire reports have")} no dollar figure, so the true loss may be higher.`
    : null;
}
