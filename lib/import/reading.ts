// What an import has seen in its files so far.
import { classOfPhrase } from "@/lib/codes/dispatch/classify";
import type { DaySpan } from "@/lib/text/calendar";
import { standingOf } from "./record/merge";
import type { Entry } from "./source";
import { detached, remembering } from "./values/cell";

const isPolicyPhrase = remembering((text) => classOfPhrase(text) !== null);

export class Reading {
  rows = 0;
  unnumbered = 0;
  hasWordings = false;
  readonly departments = new Set<string>();
  /** The dispatch types met that are phrases of the dispatch policy. */
  readonly phrases = new Set<string>();
  /** The kinds of record met, as `standingOf` gives them. */
  readonly standings = new Set<number>();
  /** How many rows each alarm date has. */
  readonly days = new Map<string, { rows: number }>();
  /** The dates of each source. */
  private readonly spans: DaySpan[] = [];
  private isNewSource = true;
  private day = { date: "", tally: { rows: 0 } };
  private standing = -1;

  constructor(private readonly aliases: Map<string, string>) {}

  get dates(): DaySpan | null {
    const ends = this.spans.flatMap(({ from, to }) => [from, to]).sort();
    return ends[0] ? { from: ends[0], to: ends.at(-1) ?? ends[0] } : null;
  }

  /** Whether the date lies within those of any one source. */
  covers(date: string): boolean {
    return this.spans.some(({ from, to }) => from <= date && date <= to);
  }

  beginSource(): void {
    this.isNewSource = true;
  }

  /** Also files each record under the department that its own has been joined to. */
  take(entries: Entry[]): void {
    this.rows += entries.length;
    for (const entry of entries) {
      if ("scope" in entry && entry.kind !== "unit") {
        const { alarmDate, department, numberKey, dispatchType } = entry.record;
        this.hasWordings ||= dispatchType !== null;
        if (dispatchType !== null && isPolicyPhrase(dispatchType)) this.phrases.add(dispatchType);
        if (alarmDate !== this.day.date || this.isNewSource) this.turnTo(alarmDate);
        this.day.tally.rows++;
        if (!this.departments.has(department)) this.departments.add(detached(department));
        if (numberKey === "") this.unnumbered++;
        const standing = standingOf(entry.record);
        if (standing !== this.standing && (standing > 0 || dispatchType !== null))
          this.standings.add((this.standing = standing));
      }
      if (this.aliases.size > 0 && "record" in entry)
        entry.record.department = this.aliases.get(entry.record.department) ?? entry.record.department;
    }
  }

  private turnTo(date: string): void {
    let tally = this.days.get(date);
    if (!tally) this.days.set(detached(date), (tally = { rows: 0 }));
    this.day = { date, tally };
    if (this.isNewSource) this.spans.push({ from: date, to: date });
    this.isNewSource = false;
    const span = this.spans.at(-1) as DaySpan;
    if (date < span.from) span.from = date;
    if (date > span.to) span.to = date;
  }
}
