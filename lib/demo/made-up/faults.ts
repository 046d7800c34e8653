import { DAY, MINUTE, type Shift } from "./clock";
import { isCanceled } from "./mix";
import type { Random } from "./random";
import type { Report } from "./report";

interface Fault {
  /** For each report that `applies` accepts, on a careful shift. */
  chance: number;
  applies: (report: Report) => boolean;
  commit: (report: Report) => Report;
}

const CARELESSNESS: Record<Shift, number> = { A: 1, B: 1, C: 3 };

const always = (): boolean => true;
const hasArrival = (report: Report): boolean => report.arrival !== null;

function withArrival(report: Report, arrival: number): Report {
  const units = report.units.map((unit, index) => (index === 0 ? { ...unit, arrived: arrival } : unit));
  return { ...report, arrival, units };
}

const FAULTS: readonly Fault[] = [
  { chance: 0.0012, applies: hasArrival, commit: (report) => withArrival(report, report.alarm - 4 * MINUTE) },
  { chance: 0.0004, applies: hasArrival, commit: (report) => ({ ...report, cleared: report.alarm + 1 }) },
  { chance: 0.0003, applies: always, commit: (report) => ({ ...report, cleared: report.cleared + DAY }) },
  { chance: 0.04, applies: ({ type }) => isCanceled(type), commit: (report) => ({ ...report, actions: ["86"] }) },
  { chance: 0.22, applies: ({ type }) => type === "121", commit: (report) => ({ ...report, propertyUse: "400" }) },
  { chance: 0.007, applies: always, commit: (report) => ({ ...report, propertyUse: "" }) },
  { chance: 0.006, applies: hasArrival, commit: (report) => ({ ...report, type: `${report.type.charAt(0)}00` }) },
  { chance: 0.002, applies: always, commit: (report) => ({ ...report, isLocated: false }) },
];

/** The report as it is, or now and then a copy with one coding fault. Shift C makes three times as many. */
export function withCodingFault(random: Random, report: Report): Report {
  let point = random.fraction() / CARELESSNESS[report.shift];
  for (const fault of FAULTS) {
    if (fault.applies(report)) point -= fault.chance;
    if (point < 0) return fault.commit(report);
  }
  return report;
}
