// In a log of status changes, a row does not say which of its unit's responses it belongs to. Only the call's other rows can.
import type { Incident } from "@/db/schema/incidents";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { wallOfText, type Clock } from "@/lib/text/clock";
import { deriveUnitTimes } from "../record/derive";
import type { Columns } from "../record/inputs";
import { joinedResponse } from "../record/merge";
import type { RecordReader } from "../record/reader";
import { cellText, detached, hashOfText } from "../values/cell";
import { readUnitStatus } from "../values/unit-status";
import type { TableRows } from "./conventions";
import type { StatusLog } from "./status-log";
import type { Row } from "./table";

/** The writer joins a unit's rows only while its call has some thirty units or fewer. */
const MANY_UNITS = 20;
const TIMES = ["dispatched", "enRoute", "arrived", "cleared"] as const;

interface Change {
  rowKey: string;
  own: UnitResponse;
  /** Null for a status that gives none of a unit's times. */
  at: string | null;
}

function statusRowKey({ number, units }: Incident): string {
  return `${number}\n${units}`;
}

function callDigest({ cells }: Row, columns: Columns): number {
  return hashOfText(cellText(cells[columns.number ?? -1]));
}

/** The digests of the calls that have a unit dispatched twice, or many units. */
async function tangledCalls({ sample, all }: TableRows, { status }: StatusLog, columns: Columns): Promise<Set<number>> {
  const [tangled, sent, dispatches] = [new Set<number>(), new Set<number>(), new Map<number, number>()];
  for await (const batch of all?.() ?? [sample])
    for (const row of batch) {
      if (readUnitStatus(row.cells[status.index] ?? "") !== "unit-dispatched") continue;
      const call = callDigest(row, columns);
      const unit = hashOfText(`${call} ${cellText(row.cells[columns.unit ?? -1])}`);
      const count = (dispatches.get(call) ?? 0) + 1;
      dispatches.set(call, count);
      if (sent.has(unit) || count >= MANY_UNITS) tangled.add(call);
      sent.add(unit);
    }
  return tangled;
}

/** One unit's changes on one call, in groups. A dispatch begins a response once the last has cleared, or is a day old. */
function groupedByResponse(changes: Change[]): Change[][] {
  const orderOf = ({ at, own }: Change): string => `${at} ${TIMES.findIndex((time) => own[time] === at)}`;
  const timed = changes.filter(({ at }) => at !== null);
  const groups: Change[][] = [];
  let [start, hasCleared]: [string | null, boolean] = [null, false];
  for (const change of timed.sort((left, right) => orderOf(left).localeCompare(orderOf(right), "en"))) {
    const { dispatched, cleared } = change.own;
    // A unit may clear and be sent again within one second.
    const clearing = hasCleared ? undefined : timed.find(({ own }) => dispatched && own.cleared === dispatched);
    const isOld = start !== null && wallOfText(change.at ?? start) - wallOfText(start) >= DAY_SECONDS;
    const isNew = dispatched !== null && start !== null && dispatched > start && (hasCleared || !!clearing || isOld);
    if (isNew && clearing) groups.at(-1)?.push(clearing);
    if (isNew || groups.length === 0) {
      groups.push([]);
      [start, hasCleared] = [null, false];
    }
    groups.at(-1)?.push(change);
    start ??= dispatched;
    hasCleared ||= start !== null && cleared !== null;
  }
  return groups;
}

/**
 * Gives a function that puts a unit's whole response in the record of one of its rows, for the calls whose rows cannot
 * simply be joined by unit. Null where there are none. `reader` must be one whose remarks are not kept.
 */
export async function responseCompleter(
  rows: TableRows,
  log: StatusLog,
  columns: Columns,
  reader: RecordReader,
  clock: Clock,
): Promise<((record: Incident) => void) | null> {
  const tangled = columns.unit === undefined ? new Set<number>() : await tangledCalls(rows, log, columns);
  if (tangled.size === 0) return null;
  const byUnit = new Map<string, Change[]>();
  for await (const batch of rows.all?.() ?? [rows.sample])
    for (const row of batch.filter((each) => tangled.has(callDigest(each, columns)))) {
      const entry = reader.read(row.cells, row.line);
      if (entry.kind !== "row") continue;
      const [own] = unitsOf(entry.record);
      if (!own) continue;
      const key = detached(`${entry.record.department}\n${entry.record.number}\n${own.unit}`);
      const changes = byUnit.get(key) ?? [];
      byUnit.set(key, changes);
      const at = TIMES.map((time) => own[time]).findLast((time) => time !== null) ?? null;
      changes.push({ rowKey: detached(statusRowKey(entry.record)), own, at });
    }

  const responses = new Map<string, UnitResponse[]>();
  for (const changes of byUnit.values()) {
    const groups = groupedByResponse(changes);
    if (groups.length > 0) for (const { rowKey } of changes) responses.set(rowKey, []);
    for (const group of groups) {
      const whole = group.map(({ own }) => own).reduce(joinedResponse);
      for (const { rowKey } of group) responses.set(rowKey, [whole]);
    }
  }
  return (record) => {
    const whole = responses.get(statusRowKey(record));
    if (whole) deriveUnitTimes(record, [...whole, ...unitsOf(record).slice(1)], clock);
  };
}
