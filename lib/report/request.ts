// A request for a report, as the command line and the API make it.
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { parseFilter, type Parameters } from "@/lib/stats/query/filter";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { buildReport } from "./build";
import { EDITIONS, type Edition, type Report } from "./model";
import { parsePeriod, REPORT_SHAPE } from "./period";
import { parseOwn } from "@/lib/stats/questions/question";

const REPORT_PARAMETERS = [...Object.keys(REPORT_SHAPE), "fiscal", "department"];

/** `editions` are those that the form of the answer can hold, with its usual one first. */
export function reportFor(store: Store, parameters: Parameters, editions: readonly Edition[] = EDITIONS): Report {
  const stray = Object.keys(parameters).find((name) => !REPORT_PARAMETERS.includes(name));
  if (stray !== undefined) throw new Refusal(`There is no parameter ${quoted(stray)}.`);
  const { edition = editions[0] ?? "full" } = parseOwn(REPORT_SHAPE, parameters);
  if (!editions.includes(edition))
    throw new Refusal("The web page is for the public, so it has the council edition only. Leave out the edition.");
  return buildReport(
    store,
    parsePeriod(parameters, readSettings(store).fiscalYearStart),
    parseFilter({ department: parameters.department }).department,
    edition,
  );
}

/** Holds no text of the user's. */
export function fileNameOf({ title, period, edition, isMadeUp }: Report, ending: string): string {
  return `${isMadeUp ? "made-up-" : ""}${`${title} ${period}`.toLowerCase().replaceAll(" ", "-")}${edition === "council" ? "-council" : ""}.${ending}`;
}

/** For JSON. A photograph keeps its caption. */
export function withoutPictures(report: Report): object {
  const sections = report.sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => (block.kind === "photo" ? { ...block, jpeg: undefined } : block)),
  }));
  return { ...report, logo: undefined, sections };
}
