// What an import says of its files as a whole.
import type { Store } from "@/db/store";
import { formatDay, shiftDays, today } from "@/lib/text/calendar";
import { runsOf } from "@/lib/text/day-runs";
import { counted } from "@/lib/text/numbers";
import { someOf } from "@/lib/text/words";
import type { Reading } from "../reading";
import type { Ledger } from "../store/ledger";

const MOST_NAMED = 5;

/** Names the import's calls that are dated far from all others, the stored ones included. */
function strayNote({ sqlite }: Store, reading: Reading, ledger: Ledger): string[] {
  const days = new Map(sqlite.prepare<[], [string, number]>("select date, records from store_day_totals").raw().all());
  // The totals are not yet up to date, and one call can have many rows.
  const recordsOn = sqlite
    .prepare<[string], number>("select count(*) from (select 1 from incidents where alarm_date = ? limit 50)")
    .pluck();
  for (const [date, { rows }] of reading.days) days.set(date, rows < 50 ? (recordsOn.get(date) ?? 0) : rows);
  const callsOn = sqlite.prepare<[string], { id: number; number: string | null }>(
    "select id, number from incidents where alarm_date = ? and exposure = 0",
  );
  const calls = runsOf([...days].filter(([, records]) => records > 0).sort())
    .strays.filter((date) => reading.days.has(date))
    .flatMap((date) =>
      callsOn
        .all(date)
        .filter(({ id }) => ledger.isMet(id))
        .map(({ number }) => [number, formatDay(date)].filter(Boolean).join(" on ")),
    );
  if (calls.length === 0) return [];
  return [
    `${counted(calls.length, "call is", "calls are")} dated far from all the others: ${someOf(calls, MOST_NAMED)}. Check for a mistyped year. Pages and the report still open on the dates of the other calls.`,
  ];
}

function unnumberedNote({ sqlite }: Store, { dates, unnumbered }: Reading, { importId, counts }: Ledger): string[] {
  if (unnumbered === 0 || !dates) return [];
  const sharesDays = sqlite
    .prepare(
      "select 1 from incidents join sources on sources.id = source_id where alarm_date between :from and :to and import_id <> :importId limit 1",
    )
    .get({ ...dates, importId });
  const risk =
    sharesDays && counts.added > 0
      ? " The database already has calls from these days, and any that this file changes will be there twice."
      : "";
  return [
    `${counted(unnumbered, "row has", "rows have")} no incident number. The same file can be imported again safely, but a corrected copy of such a row would count as a new call.${risk}`,
  ];
}

export function closingNotes(store: Store, reading: Reading, ledger: Ledger): string[] {
  const last = reading.dates?.to ?? "";
  return [
    ...(last > shiftDays(today(), 1)
      ? [`Some calls are dated in the future, up to ${formatDay(last)}. Check their dates.`]
      : []),
    ...strayNote(store, reading, ledger),
    ...unnumberedNote(store, reading, ledger),
  ];
}
