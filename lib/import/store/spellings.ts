// "04" and "4" are one district, or one station, where the store holds both. Each record keeps its own spelling too,
// so that they part again when one of them goes.
import { asWritten, RESPELLED_COLUMNS } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { quoted, someOf } from "@/lib/text/words";

/** Only a key with one number in it, and no decimal. */
function withoutZeros(key: string): string {
  return key.replace(/^([^\d.]*)0+(?=\d+\D*$)/, "$1");
}

/** For each key that has a shorter spelling among the others, the shortest. */
function shorterSpellings(keys: string[]): Map<string, string> {
  const shortest = new Map<string, string>();
  for (const key of keys.toSorted((left, right) => right.length - left.length)) shortest.set(withoutZeros(key), key);
  return new Map(
    keys
      .map((key): [string, string] => [key, shortest.get(withoutZeros(key)) ?? key])
      .filter(([key, short]) => key !== short),
  );
}

function heldKeys({ sqlite }: Store, column: string): string[] {
  return sqlite.prepare<[], string>(`select distinct ${column} from district_totals where is_year = 1`).pluck().all();
}

/** A station as the store already spells it, so that typing "3" does not rename station "03". */
export function heldStation(store: Store, station: string): string {
  return heldKeys(store, "station").find((key) => withoutZeros(key) === withoutZeros(station)) ?? station;
}

/**
 * Call it once the summaries are refreshed. `mayHaveLost` says that records were changed or removed, so that a spelling
 * may have gone. Returns a note for each column in which two spellings have met.
 */
export function unifySpellings(store: Store, mayHaveLost: boolean): string[] {
  const { sqlite } = store;
  const months = new Set<string>();
  const notes = RESPELLED_COLUMNS.flatMap((column) => {
    const keys = heldKeys(store, column);
    const met = shorterSpellings(keys);
    const mayPart = mayHaveLost && keys.some((key) => /\d/.test(key));
    if (
      met.size === 0 &&
      !(mayPart && sqlite.prepare(`select 1 from incidents where ${column}_written is not null`).get())
    )
      return [];
    const written = asWritten(column);
    const all = sqlite
      .prepare<[], string>(`select distinct ${written} from incidents where ${column} is not null`)
      .pluck()
      .all();
    const short = `(select value from json_each(:spellings) where key = ${written})`;
    const changed = sqlite
      .prepare<[object], string>(
        `update incidents set ${column} = coalesce(${short}, ${written}), ${column}_written = iif(${short} is null, null, ${written})
         where (${column}_written is not null or ${column} in (select key from json_each(:spellings)))
           and ${column} is not coalesce(${short}, ${written})
         returning substr(alarm_date, 1, 7)`,
      )
      .pluck()
      .all({ spellings: JSON.stringify(Object.fromEntries(shorterSpellings(all))) });
    for (const month of changed) months.add(month);
    const pairs = [...met].map(([long, kept]) => `${quoted(long)} as ${quoted(kept)}`);
    return pairs.length > 0
      ? [`A ${column} is written both with and without leading zeros. Runsheet counts ${someOf(pairs, 5)}.`]
      : [];
  });
  if (months.size > 0) refreshSummaries(store, months);
  return notes;
}
