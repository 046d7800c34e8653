// A record's units: the list that it stores, and the fields that follow from that list. Safe to load in a browser.
import { wallOfText, type Clock } from "@/lib/text/clock";
import { unitsNamedIn } from "@/lib/text/unit-list";
import type { Incident } from "./fields/record";

export type ResponseMode = "emergent" | "non-emergent";

export interface UnitResponse {
  /** As the file wrote it. It may name several units, or none. */
  unit: string;
  dispatched: string | null;
  enRoute: string | null;
  arrived: string | null;
  cleared: string | null;
  /** Absent where the file does not say, as is `mode`. */
  crew?: number;
  mode?: ResponseMode;
}

export function unitsOf({ units }: Pick<Incident, "units">): UnitResponse[] {
  return units === null ? [] : (JSON.parse(units) as UnitResponse[]);
}

export function elapsedBetween(
  from: string | null | undefined,
  to: string | null | undefined,
  clock: Clock,
): number | null {
  return from && to ? clock.elapsed(wallOfText(from), wallOfText(to)) : null;
}

export const UNIT_KEYS = ["unitNames", "firstUnit", "processingSeconds", "totalSeconds"] as const;

export type WithUnits = Pick<
  Incident,
  (typeof UNIT_KEYS)[number] | "firstUnitWritten" | "receivedAt" | "alarmDate" | "alarmTime" | "arrivalAt"
>;

/** A cell that names several units does not say which of them arrived first. */
function firstToArrive(units: UnitResponse[]): string | null {
  const at = units[0]?.arrived;
  for (const { unit, arrived } of at ? units : []) {
    const names = arrived === at ? unitsNamedIn(unit) : [];
    if (names.length === 1) return names[0] ?? null;
  }
  return null;
}

/** Fills the UNIT_KEYS. `units` are in order of arrival. */
export function deriveUnitKeys(record: WithUnits, units: UnitResponse[], clock: Clock): void {
  const { firstUnitWritten: written, receivedAt, alarmTime } = record;
  record.firstUnit = written === null ? firstToArrive(units) : (unitsNamedIn(written)[0] ?? null);
  const names = record.firstUnit === null ? [] : [record.firstUnit];
  let dispatched: string | null = null;
  for (const own of units) {
    if (own.unit !== record.firstUnit) names.push(...unitsNamedIn(own.unit));
    if (own.dispatched !== null && (dispatched === null || own.dispatched < dispatched)) dispatched = own.dispatched;
  }
  record.unitNames = names.length > 0 ? JSON.stringify(names.length > 1 ? [...new Set(names)].sort() : names) : null;
  dispatched ??= alarmTime && `${record.alarmDate} ${alarmTime}`;
  record.processingSeconds = elapsedBetween(receivedAt, dispatched, clock);
  record.totalSeconds = elapsedBetween(receivedAt, record.arrivalAt, clock);
}
