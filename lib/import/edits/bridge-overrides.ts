// The department's own entries in the bridge from NERIS to NFIRS, and their effect on the stored records.
import { readOverrides, SIDES } from "@/db/bridge";
import { copyCodeKinds } from "@/db/code-kinds";
import { bridgeOverrides } from "@/db/schema/choices";
import { inTransaction, type Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { ancestorsOf, findCode } from "@/lib/codes/book";
import type { CodeLevel, CodeRef } from "@/lib/codes/code";
import { bridged, findNeris, nerisValues, type NerisList, type NerisValue } from "@/lib/codes/neris/bridge";
import { NERIS_LISTS } from "@/lib/codes/neris/value";
import { spanOfMonths } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";

export { readOverrides };

/** Brings these months' records into line with the overrides, and returns the months that changed. Refresh their summaries next. */
export function applyOverrides(store: Store, months: Iterable<string>): Set<string> {
  const changed = new Set<string>();
  for (const list of NERIS_LISTS) {
    const { value, written, placed, place } = SIDES[list];
    const overrides = readOverrides(store, list);
    if (overrides.size === 0) continue;
    const within = `alarm_date between :from and :to and ${written} is null`;
    const slots = placed.map(() => "?").join();
    const held = store.sqlite
      .prepare(`select distinct ${value} from incidents where ${within} and ${value} is not null`)
      .pluck();
    const update = store.sqlite.prepare(
      `update incidents set (${placed.join()}) = (${slots}) where ${within} and ${value} = :values and (${placed.join()}) is not (${slots})`,
    );
    const isOverridden = (key: string): boolean => overrides.has(key) || overrides.has(findNeris(list, key)?.key ?? "");
    for (const month of months) {
      for (const values of (held.all(spanOfMonths(month)) as string[]).filter((each) =>
        each.split(";").some(isOverridden),
      )) {
        const codes = place(bridged(list, values, overrides));
        if (update.run(codes, codes, { ...spanOfMonths(month), values }).changes > 0) changed.add(month);
      }
    }
  }
  return changed;
}

/** The code or heading that the bridge means by `nfirs`: "1" is series 100, and "11" category 11. */
export function bridgeCode(list: NerisList, nfirs: string | null): ReturnType<typeof findCode> {
  if (nfirs === null) return undefined;
  const levels: Record<NerisList, (CodeLevel | null)[]> = {
    type: ["series", "category", "type"],
    use: ["property-group", null, "property"],
    action: [null, "action"],
  };
  const level = levels[list][nfirs.length - 1];
  return level ? findCode(level, nfirs.length === 1 ? `${nfirs}00` : nfirs) : undefined;
}

/** The NERIS values that count under an NFIRS code, or below it, in this store. */
export function valuesUnder(store: Store, code: CodeRef): NerisValue[] {
  return NERIS_LISTS.flatMap((list) => {
    const overrides = readOverrides(store, list);
    return nerisValues(list).filter(({ key, nfirs }) => {
      const own = bridgeCode(list, overrides.get(key) ?? nfirs);
      return own && [own, ...ancestorsOf(own)].some((each) => each.level === code.level && each.key === code.key);
    });
  });
}

/** Sets the NFIRS code of a NERIS value, for the records stored and those to come. Null goes back to Runsheet's own. */
export function overrideBridge(store: Store, list: NerisList, key: string, nfirs: string | null): void {
  if (findNeris(list, key)?.key !== key) throw new Refusal(`${quoted(key)} is no NERIS value.`);
  if (nfirs !== null && !bridgeCode(list, nfirs)) throw new Refusal(`${quoted(nfirs)} is no NFIRS code for it.`);
  inTransaction(store, () => {
    store.db
      .insert(bridgeOverrides)
      .values({ list, key, nfirs })
      .onConflictDoUpdate({ target: [bridgeOverrides.list, bridgeOverrides.key], set: { nfirs } })
      .run();
    copyCodeKinds(store.db);
    const months = store.sqlite
      .prepare(
        "select month from calls_by_type where neris_type <> 'unknown' union select month from calls_by_property where neris_use <> 'unknown'",
      )
      .pluck()
      .all() as string[];
    refreshSummaries(store, applyOverrides(store, months));
  });
}
