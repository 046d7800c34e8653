import { parseDay, timeWriter } from "./clock";
import { withCodingFault } from "./faults";
import { Random } from "./random";
import { writeExposures, writeReport, type Report } from "./report";
import type { UnitResponse } from "./response";
import { alarmsByDay, type Plan } from "./schedule";
import { SLOW_STATIONS } from "./stories";
import { CITY } from "./town";

export const MADE_UP_HEADER: readonly string[] = [
  "Incident Number",
  "Exposure",
  "Alarm Time",
  "Arrival Time",
  "Cleared Time",
  "Incident Type",
  "Property Use",
  "Action Taken 1",
  "Action Taken 2",
  "Aid",
  "Station",
  "Shift",
  "District",
  "Address",
  "Business Name",
  "City",
  "Latitude",
  "Longitude",
  "Property Loss",
  "Contents Loss",
  "Property Value",
  "Contents Value",
  "Civilian Deaths",
  "Civilian Injuries",
  "Firefighter Deaths",
  "Firefighter Injuries",
  "Unit",
  "Unit Dispatched",
  "Unit En Route",
  "Unit Arrived",
  "Unit Cleared",
];

export interface MadeUpOptions {
  seed: number;
  /** The first day, YYYY-MM-DD. */
  from: string;
  /** The last day, YYYY-MM-DD, included. */
  to: string;
  /** The average over the span. */
  callsPerYear: number;
  /**
   * One row for each responding unit, and one with blank unit cells for an exposure.
   * Otherwise the same records have one row each, with blank unit cells.
   */
  unitRows: boolean;
  /** The CSV file also has the columns of `staffing.ts`. */
  staffing?: boolean;
  /** The CSV file also has the columns of `fire-details.ts`. */
  fireDetails?: boolean;
  /** Adds 3% yearly growth and the findings in `stories.ts`. Without them only seasons and chance move the figures. */
  stories: boolean;
}

function toPlan({ seed, from, to, callsPerYear, stories }: MadeUpOptions): Plan {
  const firstDay = parseDay(from);
  const lastDay = parseDay(to);
  if (lastDay < firstDay) throw new RangeError(`The last day, ${to}, is before the first, ${from}.`);
  if (!Number.isFinite(callsPerYear) || callsPerYear <= 0) {
    throw new RangeError(`Calls a year must be a number above 0, not ${callsPerYear}.`);
  }
  return { seed, firstDay, lastDay, callsPerYear, stories };
}

function toRow(
  incidentNumber: string,
  report: Report,
  unit: UnitResponse | null,
  writeTime: (time: number | null) => string,
): string[] {
  const { address, harm } = report;
  const { loss } = harm;
  return [
    incidentNumber,
    String(report.exposure),
    writeTime(report.alarm),
    writeTime(report.arrival),
    writeTime(report.cleared),
    report.type,
    report.propertyUse,
    report.actions[0] ?? "",
    report.actions[1] ?? "",
    report.aid,
    address.station,
    report.shift,
    address.district,
    report.addressAsWritten,
    address.business,
    CITY,
    report.isLocated ? address.latitude : "0",
    report.isLocated ? address.longitude : "0",
    loss ? String(loss.property) : "",
    loss ? String(loss.contents) : "",
    loss ? String(loss.propertyValue) : "",
    loss ? String(loss.contentsValue) : "",
    String(harm.civilianDeaths),
    String(harm.civilianInjuries),
    String(harm.firefighterDeaths),
    String(harm.firefighterInjuries),
    unit ? unit.name : "",
    unit ? writeTime(unit.dispatched) : "",
    unit ? writeTime(unit.enRoute) : "",
    unit ? writeTime(unit.arrived) : "",
    unit ? writeTime(unit.cleared) : "",
  ];
}

/**
 * The records of a made-up fire department, in alarm order, as text cells under `MADE_UP_HEADER`.
 * Times are local, and exist in every US zone. The same options give the same rows, and memory does not grow with the
 * span. Reading the first row throws a RangeError if the dates or the size make no sense.
 */
export function* madeUpRows(options: MadeUpOptions): Generator<string[]> {
  const random = new Random(options.seed, "reports");
  const slowness = options.stories ? SLOW_STATIONS : {};
  const writeTime = timeWriter();
  let year: number | null = null;
  let callsThisYear = 0;

  for (const { date, alarms } of alarmsByDay(toPlan(options))) {
    if (date.year !== year) [year, callsThisYear] = [date.year, 0];
    const prefix = `${date.text.slice(2, 4)}-`;
    for (const alarm of alarms) {
      const incidentNumber = prefix + String(++callsThisYear).padStart(6, "0");
      const faultless = writeReport(random, alarm, slowness);
      const call = alarm.isPlanted ? faultless : withCodingFault(random, faultless);
      if (options.unitRows) for (const unit of call.units) yield toRow(incidentNumber, call, unit, writeTime);
      else yield toRow(incidentNumber, call, null, writeTime);
      for (const exposure of writeExposures(random, call)) yield toRow(incidentNumber, exposure, null, writeTime);
    }
  }
}
