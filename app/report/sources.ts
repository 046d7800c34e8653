// Where each section's figures can be followed down to their records.
import { FALSE_ALARM_SERIES } from "@/lib/codes/placement";
import type { ReportPeriod } from "@/lib/report/period";
import { trainingSpan } from "@/lib/report/sections/training";
import { ownFires, parametersOf, within, type Filter, type Parameters } from "@/lib/stats/query/filter";
import { shiftYears } from "@/lib/text/calendar";
import { hrefOf } from "../_view/view";
import type { Edition } from "@/lib/report/model";

/** By section: pages on the report's own dates, each with the words for its link. */
export function sourceLinks(
  period: ReportPeriod,
  department: string[] | undefined,
  edition: Edition,
): Record<string, [words: string, href: string][]> {
  const all: Filter = { from: period.from, to: period.to, department };
  const page = (words: string, path: string, filter = all, own: Parameters = {}): [string, string] => [
    words,
    hrefOf(path, { ...parametersOf(filter), ...own }),
  ];
  const overview = page("the overview", "/");
  const types =
    edition === "full"
      ? page("incident types", "/incident-types")
      : page("kinds of call", "/explore", { ...all, excludeAidGiven: true }, { by: "kind" });
  const hours = page("hours and response times", "/operations");
  const losses = page("the fires, by loss", "/incidents", { ...ownFires(all), having: "loss" }, { sort: "loss" });
  return {
    stories: [overview, page("repeat addresses", "/properties/addresses")],
    map: [page("the map", "/properties/map", ownFires(all))],
    glance: [overview],
    summary: [overview],
    calls: [types],
    trend: [page("trends", "/trends", { ...all, from: shiftYears(period.from, -4) })],
    when: [page("months", "/trends"), hours],
    fires: [page("fires by type", "/incident-types", ownFires(all)), page("fires by property use", "/properties")],
    harm: [losses, page("the casualties", "/incidents", { ...all, having: "casualties" })],
    largest: [losses],
    causes: [page("causes", "/properties/causes")],
    protection: [page("smoke alarms and sprinklers", "/properties/causes")],
    areas: [page("areas", "/properties/areas")],
    "false-alarms": [page("false alarms", "/incident-types", within(all, "series", [FALSE_ALARM_SERIES]))],
    aid: [page("aid", "/operations/workload")],
    response: [hours],
    objectives: [page("objectives", "/operations/objectives")],
    stations: [page("trends by station", "/trends", all, { split: "station" })],
    units: [page("units", "/operations/units")],
    people: [page("people", "/operations/people")],
    programs: [page("programs", "/properties/programs")],
    prevention: [page("property uses", "/properties")],
    training: [page("training", "/training", { ...all, ...trainingSpan(period) })],
    worksheet: [
      page("every row but aid given, by type", "/incident-types", { ...all, excludeAidGiven: true }),
      page("aid given", "/incidents", { ...all, aid: ["3", "4"] }),
    ],
    appendix: [page("data quality", "/quality")],
  };
}
