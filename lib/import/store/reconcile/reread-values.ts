// The record that a new reading of a row makes of the first release's reading of it.
import type { Incident } from "@/db/schema/incidents";
import { CONTENT_KEYS, isUnnumbered } from "../../record/identity";
import { overlay, redated, standingOver } from "../../record/merge";
import type { Scope, TablePreview } from "../../source";
import type { Clock } from "@/lib/text/clock";
import { readTypeCode } from "../../values/code-cell";

/** No scope lists these, though a file may give them. */
const UNSCOPED: (keyof Incident)[] = ["number", "exposure", "incidentDate", "alarmDate", "alarmTime"];

/** The values of the old record that the new reading does not replace. */
export function unreadKeys(old: Incident, now: Incident, scope: Scope): (keyof Incident)[] {
  const isKept = (key: keyof Incident): boolean =>
    UNSCOPED.includes(key)
      ? now[key] === null
      : !scope.keys.includes(key) || (key === "nerisType" && old.nerisType?.startsWith(`${now.nerisType}||`) === true);
  return CONTENT_KEYS.filter((key) => old[key] !== null && isKept(key));
}

/** How the present source stands to the one from which the old records were read. */
export type Kinship = "same-file" | "same-lines" | "same-calls";

/** Tells which of an old record's unread values came from a column of this very file, and not from a wider one. */
export class Misreadings {
  /** The old records' values. */
  private readonly values = new Map<keyof Incident, Set<string>>();
  private isTypeWording = true;
  private isWordingType = true;

  constructor(
    private readonly table: TablePreview,
    private readonly kinship: Kinship,
  ) {}

  /** Show it every pair before asking about any. */
  foresee(old: Incident, now: Incident, scope: Scope): void {
    const spells = (wording: string | null, type: string | null): boolean =>
      type !== null && readTypeCode(wording ?? "") === type;
    this.isTypeWording &&= old.typeWritten === null || spells(now.dispatchType, old.typeWritten);
    this.isWordingType &&= old.dispatchType === null || spells(old.dispatchType, now.typeWritten);
    for (const key of this.kinship === "same-lines" ? unreadKeys(old, now, scope) : [])
      this.values.set(key, (this.values.get(key) ?? new Set<string>()).add(String(old[key])));
  }

  among(unread: (keyof Incident)[], old: Incident, now: Incident): (keyof Incident)[] {
    const changed = CONTENT_KEYS.filter((key) => now[key] !== null && now[key] !== old[key]);
    // A column that the release read is now unused, or fills another field. If not, this is a narrower export.
    if (this.kinship === "same-file" && unread.length <= this.table.unused.length + changed.length) return unread;
    return unread.filter(
      (key) =>
        (key === "typeWritten" && this.isTypeWording) ||
        (key === "dispatchType" && this.isWordingType) ||
        this.isUnusedColumn(key),
    );
  }

  /** Whether a column that is now unused shows the old values. Short ones agree by chance. */
  private isUnusedColumn(key: keyof Incident): boolean {
    const isOld = (example: string): boolean => example.length > 2 && this.values.get(key)?.has(example) === true;
    return this.table.columns.some(
      ({ name, examples }) =>
        this.table.unused.includes(name) && examples.length > 0 && examples.filter(isOld).length >= examples.length / 3,
    );
  }
}

/** `misread` are the old record's values that came from this very row, and that the new reading does not find in it. */
export function reread(
  old: Incident,
  now: Incident,
  misread: (keyof Incident)[],
  scope: Scope,
  clock: Clock,
): Incident {
  const cleared: Incident = { ...old, ...Object.fromEntries(misread.map((key) => [key, null])) };
  if (standingOver(cleared, now, scope) < 0) return overlay(cleared, now, scope, clock);
  const { numberKey, number } = isUnnumbered(now) && cleared.number !== null ? old : now;
  return {
    ...redated(cleared, now, scope, clock),
    incidentDate: now.incidentDate,
    exposure: now.exposure,
    numberKey,
    number,
  };
}
