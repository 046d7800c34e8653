// Which records pass a filter: as rows of the packs, and as a condition on the view counted_rows.
import { sql, type SQL } from "drizzle-orm";
import { keptRows, PackReader, type PassingRows } from "@/db/packs";
import { once } from "@/db/shared-work";
import { inSnapshot, type Store } from "@/db/store";
import type { DaySpan } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { allOf, conditionsOf, type Conditions } from "./conditions";
import { inSpans, spansOf, type Filter } from "./filter";

const [UNDECIDED, FAILS, PASSES] = [0, 1, 2];
/** Under this share of their months' records, looking up each id is quicker than going through the dates. */
const FEW = 0.2;

/** Reads only the records that no earlier figure has put the condition to. */
function passingOnRecords(
  store: Store,
  { name, where, test }: Conditions["onRecords"][number],
  months: PassingRows[],
): PassingRows[] {
  const verdictsByMonth = once(store, `verdicts ${name}`, () => new Map<string, Uint8Array>());
  return months.map(({ pack, rows }) => {
    const [ids, verdicts] = [pack.numbers("id"), verdictsByMonth.get(pack.month) ?? new Uint8Array(pack.records)];
    verdictsByMonth.set(pack.month, verdicts);
    const asked = keptRows(rows, (row) => verdicts[row] === UNDECIDED);
    if (asked.length > 0 && test) {
      const passes = test(pack, store);
      for (let row = 0; row < verdicts.length; row++) verdicts[row] = passes(row) ? PASSES : FAILS;
    } else if (asked.length > 0) {
      const [[list = "[]"] = []] = store.db.values<[string]>(
        sql`select json_group_array(asked_at) from (select key as asked_at, value as asked_id from json_each(${`[${asked.map((row) => ids[row] ?? 0).join()}]`}))
          cross join counted_rows on id = asked_id where ${where}`,
      );
      for (const row of asked) verdicts[row] = FAILS;
      for (const at of JSON.parse(list) as number[]) verdicts[asked[at] ?? 0] = PASSES;
    }
    return { pack, rows: keptRows(rows, (row) => verdicts[row] === PASSES) };
  });
}

/** Each month that has any, in order. `spans` stand in for the filter's dates. The rows are shared: do not change them. */
export function passingRows(store: Store, filter: Filter, spans: DaySpan[] = spansOf(filter)): PassingRows[] {
  return inSnapshot(store, () =>
    once(store, `rows ${JSON.stringify([filter, spans])}`, () => {
      const { packed, onRecords, pickers } = conditionsOf(store, filter);
      let months = [...once(store, "packs", () => new PackReader(store.sqlite)).passing(spans, packed)];
      for (const condition of onRecords) months = passingOnRecords(store, condition, months);
      return pickers.reduce((rest, pick) => pick(rest), months).filter(({ rows }) => rows.length > 0);
    }),
  );
}

function idsSql(months: PassingRows[], dates: SQL): SQL {
  const ids = new Uint32Array(sum(months.map(({ rows }) => rows.length)));
  let [count, least, most] = [0, Infinity, 0];
  for (const { pack, rows } of months) {
    const own = pack.numbers("id");
    for (const row of rows) {
      const id = (ids[count++] = own[row] ?? 0);
      if (id < least) least = id;
      if (id > most) most = id;
    }
  }
  if (count <= FEW * sum(months.map(({ pack }) => pack.records)))
    return sql`id in (select value from json_each(${`[${ids.sort().join()}]`}))`;
  const flags = Buffer.alloc(most - least + 1);
  for (const id of ids) flags[id - least] = 1;
  return sql`${dates} and +id >= ${least} and substr(${flags}, id - ${least - 1}, 1) = x'01'`;
}

/** The whole condition, on the view counted_rows. */
export function filterSql(store: Store, filter: Filter): SQL {
  const dates = (filter.spans ?? filter.from ?? filter.to) ? inSpans("date", spansOf(filter)) : sql`1`;
  const { packed, onRecords, pickers } = conditionsOf(store, filter);
  return packed.length + onRecords.length + pickers.length === 0 ? dates : idsSql(passingRows(store, filter), dates);
}

/** The same with no help from the packs, where SQL can say it. */
export function scanningSql(store: Store, filter: Filter): SQL {
  const { packed, onRecords, pickers } = conditionsOf(store, filter);
  if (pickers.length > 0) return filterSql(store, filter);
  return allOf([
    inSpans("date", spansOf(filter)),
    ...packed.map((each) => each.sql),
    ...onRecords.map(({ where }) => where),
  ]);
}
