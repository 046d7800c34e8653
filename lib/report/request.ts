// A request for a report, as the command line and the API make it.
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { parseFilter, type Parameters } from "@/lib/stats/query/filter";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { buildReport } from "./build";
import type { Report } from "./model";
import { parsePeriod, PERIOD_SHAPE } from "./period";

const REPORT_PARAMETERS = [...Object.keys(PERIOD_SHAPE), "fiscal", "department"];

export function reportFor(store: Store, parameters: Parameters): Report {
  const stray = Object.keys(parameters).find((name) => !REPORT_PARAMETERS.includes(name));
  if (stray !== undefined) throw new Refusal(`There is no parameter ${quoted(stray)}.`);
  return buildReport(
    store,
    parsePeriod(parameters, readSettings(store).fiscalYearStart),
    parseFilter({ department: parameters.department }).department,
  );
}

/** Holds no text of the user's. */
export function fileNameOf({ title, period, isMadeUp }: Report, ending: string): string {
  return `${isMadeUp ? "made-up-" : ""}${`${title} ${period}`.toLowerCase().replaceAll(" ", "-")}.${ending}`;
}
