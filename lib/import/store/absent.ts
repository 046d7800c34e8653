// The stored calls that an import's files should hold, by their departments and dates, and lack.
import type { StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { daysBetween, formatDay, shiftDays, type DaySpan } from "@/lib/text/calendar";
import { counted, sum } from "@/lib/text/numbers";
import { someOf } from "@/lib/text/words";
import { standingOf } from "../record/merge";
import type { Reading } from "../reading";
import type { ImportOptions } from "../source";
import { numberKeyOf } from "../values/incident-number";
import { selection } from "./incident-table";
import type { Ledger } from "./ledger";

/** An export can be limited by any of these. */
const FILTERED_KEYS = ["series", "station", "district", "shift", "aid"] as const;
const KEYS = [
  "id",
  "department",
  "number",
  "numberKey",
  "alarmDate",
  "alarmTime",
  "typeWritten",
  "nerisType",
  "dispatchType",
  ...FILTERED_KEYS,
] as const;
type Call = Pick<StoredIncident, (typeof KEYS)[number]>;

/** Days that the files skip are not theirs when the store has this many calls on them, or when they last this long. */
const SKIPPED = { calls: 10, days: 180 };
/** A date that stands apart with no more calls than this is a correction or a slip, and no part of the files' dates. */
const MOST_STRAY_CALLS = 2;
/** When this many calls with one value are missing and the files have none, the export left that value out. */
const LEAST_FILTERED = 5;

const REASONS = {
  dates: "on dates that the export does not cover",
  system: "from another system or another export",
  filter: "of a kind, station, district or shift that the export has none of",
  rejected: "with the number of a rejected row",
};
type Reason = keyof typeof REASONS;

/** Calls that follow each other with no skipped days between. */
interface Stretch {
  held: Call[];
  lacking: Call[];
}

function stretchesOf(calls: Call[], ledger: Ledger, leaveOut: (calls: Call[], reason: Reason) => void): Stretch[] {
  const stretches: Stretch[] = [];
  let gap: Call[] = [];
  for (const call of calls) {
    if (!ledger.isMet(call.id)) {
      gap.push(call);
      continue;
    }
    let stretch = stretches.at(-1);
    const before = stretch?.held.at(-1)?.alarmDate ?? "";
    const skipped = gap.filter(({ alarmDate }) => alarmDate > before && alarmDate < call.alarmDate);
    if (!stretch || skipped.length >= SKIPPED.calls || daysBetween(before, call.alarmDate) >= SKIPPED.days) {
      leaveOut(skipped, "dates");
      stretch?.lacking.push(...gap.filter(({ alarmDate }) => alarmDate === before));
      gap = gap.filter(({ alarmDate }) => alarmDate === call.alarmDate);
      stretches.push((stretch = { held: [], lacking: [] }));
    }
    for (const each of gap.splice(0)) stretch.lacking.push(each);
    stretch.held.push(call);
  }
  const last = stretches.at(-1);
  last?.lacking.push(...gap.filter(({ alarmDate }) => alarmDate === last.held.at(-1)?.alarmDate));
  return stretches;
}

function alarmMoment({ alarmDate, alarmTime }: Call): string {
  return `${alarmDate} ${alarmTime ?? ""}`;
}

/** Whether the export was limited to values that this call does not have. */
function filterTest(held: Call[], lacking: Call[]): (call: Call) => boolean {
  const tests = FILTERED_KEYS.map((key) => {
    const values = new Set(held.map((call) => call[key]));
    const missing = new Map<string | null, number>();
    for (const call of lacking) if (!values.has(call[key])) missing.set(call[key], (missing.get(call[key]) ?? 0) + 1);
    const isFiresOnly = key === "series" && values.size === 1 && values.has("100");
    const isFiltered = isFiresOnly || [...missing].some(([value, count]) => value !== null && count >= LEAST_FILTERED);
    return (call: Call) => isFiltered && missing.has(call[key]);
  });
  return (call) => tests.some((test) => test(call));
}

export class AbsentCalls {
  readonly calls: Call[] = [];
  private readonly leftOut = new Map<Reason, number>();
  /** How many stored calls the files do hold. */
  private shared = 0;
  /** Rejected rows that give no number, and so could be any of the calls. */
  private unknownRejections = 0;

  constructor(
    private readonly store: Store,
    private readonly ledger: Ledger,
    private readonly reading: Reading,
  ) {
    const { dates } = reading;
    if (!dates || !this.lacksAny(dates)) return;
    const rejected = this.rejectedNumbers();
    const stored = store.sqlite.prepare<[DaySpan], Call>(
      `select ${selection(KEYS)} from incidents where alarm_date between :from and :to and exposure = 0 order by alarm_date, alarm_time`,
    );
    const byDepartment = new Map<string, Call[]>();
    for (const call of stored.iterate(dates))
      if (!byDepartment.get(call.department)?.push(call)) byDepartment.set(call.department, [call]);
    for (const calls of byDepartment.values()) this.search(calls, rejected);
  }

  private lacksAny(dates: DaySpan): boolean {
    const ids = this.store.sqlite
      .prepare<[DaySpan, number], number>(
        "select id from incidents where alarm_date between :from and :to and +id <= ?",
      )
      .pluck();
    return this.ledger.lastOldId > 0 && ids.all(dates, this.ledger.lastOldId).some((id) => !this.ledger.isMet(id));
  }

  private rejectedNumbers(): Set<string> {
    const keys = this.store.sqlite
      .prepare<[number], string>(
        "select coalesce(cells ->> 'number', '') from rejected_rows where source_id in (select id from sources where import_id = ?)",
      )
      .pluck()
      .all(this.ledger.importId)
      .map((number) => numberKeyOf(number));
    this.unknownRejections = keys.filter((key) => key === "").length;
    return new Set(keys);
  }

  /** `calls` are one department's, in order. */
  private search(calls: Call[], rejected: Set<string>): void {
    const { ledger, reading } = this;
    const leaveOut = ({ length }: Call[], reason: Reason): void =>
      void this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + length);
    if (!calls.some(({ id }) => ledger.isMet(id))) return;
    const stretches = stretchesOf(calls, ledger, leaveOut);
    const isFiltered = filterTest(
      stretches.flatMap(({ held }) => held),
      calls.filter(({ id }) => !ledger.isMet(id)),
    );
    for (const { held, lacking } of stretches) {
      const [first, last] = [held[0] as Call, held.at(-1) as Call];
      const shared = held.filter(({ id }) => id <= ledger.lastOldId).length;
      const sharesCalls = shared > 0;
      const isStray = stretches.length > 1 && held.length <= MOST_STRAY_CALLS;
      // An export can begin or end in the middle of a day.
      const [isCutAtStart, isCutAtEnd] = [this.holdsBeside(first, -1), this.holdsBeside(last, 1)];
      const reasonOf = (call: Call): Reason | null => {
        const isBefore = alarmMoment(call) < alarmMoment(first);
        const isAfter = alarmMoment(call) > alarmMoment(last);
        if (isStray || (isBefore && (isCutAtStart || !sharesCalls)) || (isAfter && (isCutAtEnd || !sharesCalls)))
          return "dates";
        if (!reading.covers(call.alarmDate)) return "dates";
        const isUntyped = standingOf(call) === 0 && call.dispatchType === null;
        if (!sharesCalls || !(isUntyped || reading.standings.has(standingOf(call)))) return "system";
        return isFiltered(call) ? "filter" : rejected.has(call.numberKey) ? "rejected" : null;
      };
      this.shared += shared;
      for (const call of lacking) {
        const reason = reasonOf(call);
        if (reason === null) this.calls.push(call);
        // The rest of the day on which a nightly export begins is not worth a note.
        else if (sharesCalls || reason !== "dates") leaveOut([call], reason);
      }
    }
  }

  /** Whether the department has stored calls in the week before this call's day, or in the week after. */
  private holdsBeside({ alarmDate, department }: Call, side: -1 | 1): boolean {
    const [from, to] = [shiftDays(alarmDate, side), shiftDays(alarmDate, 7 * side)].sort();
    const beside = "select 1 from incidents where alarm_date between ? and ? and department = ?";
    return this.store.sqlite.prepare(beside).get(from, to, department) !== undefined;
  }

  /** Removes the calls with their exposures, where it is asked to. Returns what the user must be told. */
  resolve({ removeAbsent: isRemovalAsked, dryRun }: ImportOptions): string[] {
    const { calls, ledger } = this;
    const notes: string[] = [];
    if (calls.length > 0) {
      const examples = calls
        .slice(0, 5)
        .map(({ number, alarmDate }) => [number, formatDay(alarmDate)].filter(Boolean).join(" on "));
      const [them, were] =
        calls.length === 1 ? ["it", dryRun ? "It will be" : "It was"] : ["them", dryRun ? "They will be" : "They were"];
      const isRemoved = isRemovalAsked && this.unknownRejections === 0;
      const doubt =
        this.unknownRejections > 0
          ? ` ${counted(this.unknownRejections, "rejected row has", "rejected rows have")} no incident number and could account for ${them}, so nothing can be removed until that is fixed.`
          : calls.length > this.shared
            ? " It lacks more stored calls than it holds, so it may be only a part of your calls, or only the changed ones."
            : "";
      notes.push(
        `This export lacks ${counted(calls.length, "stored call")} from its dates: ${someOf(examples, 5, calls.length)}. ${were} ${isRemoved ? `removed. Undo puts ${them} back` : "kept"}.${doubt}`,
      );
      for (const { id } of isRemoved ? calls : []) {
        const call = ledger.table.load(id);
        for (const each of ledger.table.exposuresOf(call))
          if (!ledger.isMet(each)) ledger.remove(ledger.table.load(each));
        ledger.remove(call);
      }
    }
    const others = [...this.leftOut].filter(([, count]) => count > 0);
    if (others.length > 0) {
      const parts = others.map(([reason, count]) => `${counted(count, "is", "are")} ${REASONS[reason]}`);
      const total = sum(others.map(([, count]) => count));
      notes.push(
        `The database has ${counted(total, "other call")} from these dates that this export does not seem to cover, so ${total === 1 ? "it stays" : "they stay"}: ${parts.join("; ")}.`,
      );
    }
    return notes;
  }
}
