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
const FEW = 0.03;

type RecordCondition = Conditions["onRecords"][number];

/** Marks the verdict on each of these rows, from the records themselves. */
function readVerdicts({ db }: Store, where: SQL, months: (PassingRows & { verdicts: Uint8Array })[]): void {
  const ids = months.flatMap(({ pack, rows }) =>
    rows.length > 0 ? rows.map((row) => pack.numbers("id")[row] ?? 0).join() : [],
  );
  if (ids.length === 0) return;
  const [[list = "[]"] = []] = db.values<[string]>(
    sql`select json_group_array(id) from (select value as asked_id from json_each(${`[${ids.join()}]`})) cross join counted_rows on id = asked_id where ${where}`,
  );
  const passing = new Set(JSON.parse(list) as number[]);
  for (const { pack, rows, verdicts } of months) {
    const own = pack.numbers("id");
    for (const row of rows) verdicts[row] = passing.has(own[row] ?? 0) ? PASSES : FAILS;
  }
}

/** Puts the condition only to the records that no earlier figure has put it to. */
function passingOnRecords(store: Store, { name, where, test }: RecordCondition, months: PassingRows[]): PassingRows[] {
  const known = once(store, `verdicts ${name}`, () => new Map<string, Uint8Array>());
  const undecided = months.map(({ pack, rows }) => {
    const verdicts = known.get(pack.month) ?? new Uint8Array(pack.records);
    known.set(pack.month, verdicts);
    return { pack, verdicts, rows: keptRows(rows, (row) => verdicts[row] === UNDECIDED) };
  });
  if (test) {
    for (const { pack, rows, verdicts } of undecided.filter(({ rows }) => rows.length > 0)) {
      const passes = once(store, `test ${name} ${pack.month}`, () => test(pack, store));
      for (const row of rows) verdicts[row] = passes(row) ? PASSES : FAILS;
    }
  } else readVerdicts(store, where, undecided);
  return months.map(({ pack, rows }, at) => {
    const verdicts = undecided[at]?.verdicts ?? [];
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
