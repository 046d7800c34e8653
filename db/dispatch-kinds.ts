// The department's choices for a dispatch type: its kind of call, and how its records count. They need no new import.
import { kindOfWording, type Counting } from "@/lib/codes/dispatch/kind";
import type { Kind } from "@/lib/codes/kinds";
import { dispatchKinds } from "./schema/choices";
import { inTransaction, type Store } from "./store";
import { refreshSummaries } from "./summaries";

export interface WordingChoice {
  /** Left out, Runsheet reads the wording. Null says that it has no kind. */
  kind?: Kind | null;
  /** Left out, its records are the department's own calls. */
  counting?: Counting;
}

type WordingKind = typeof dispatchKinds.$inferSelect;

export function readDispatchKinds({ db }: Store): Map<string, WordingKind> {
  const rows = db.select().from(dispatchKinds).all();
  return new Map(rows.map((row) => [row.dispatchType, row]));
}

export function countingOf(row: WordingKind | undefined): Counting | undefined {
  return row?.isNoCall ? "no-call" : row?.isAidGiven ? "aid-given" : undefined;
}

/** Records the department's choices, by dispatch type, and counts again the months that they change. An empty choice undoes one. */
export function chooseForWordings(store: Store, choices: ReadonlyMap<string, WordingChoice>): void {
  const { db, sqlite } = store;
  const selectMonths = sqlite
    .prepare<[string], string>(
      "select distinct substr(alarm_date, 1, 7) from incidents where dispatch_type in (select value from json_each(?))",
    )
    .pluck();
  inTransaction(store, () => {
    const before = readDispatchKinds(store);
    const recounted: string[] = [];
    for (const [dispatchType, { kind, counting }] of choices) {
      const set = {
        kind: kind === undefined ? kindOfWording(dispatchType) : kind,
        isConfirmed: kind !== undefined,
        isNoCall: counting === "no-call",
        isAidGiven: counting === "aid-given",
      };
      db.insert(dispatchKinds)
        .values({ dispatchType, ...set })
        .onConflictDoUpdate({ target: dispatchKinds.dispatchType, set })
        .run();
      if (counting !== countingOf(before.get(dispatchType))) recounted.push(dispatchType);
    }
    if (recounted.length > 0) refreshSummaries(store, selectMonths.all(JSON.stringify(recounted)));
  });
}
