// Puts the report together: which sections it has, in what order, and what its cover must say.
import { readReportEdits } from "@/db/report-edits";
import { inSnapshot, type Store } from "@/db/store";
import { hasManyUntyped } from "@/lib/stats/figures/mix";
import { extentOf } from "@/lib/stats/query/coverage";
import { shortLabelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { nerisSwitchNote, nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { stats } from "@/lib/stats/questions/stats";
import { trend, trendFrame } from "@/lib/stats/questions/trend";
import { daysIn, formatSpan, shiftYears } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted } from "@/lib/text/words";
import { basisOf, type Basis, type Content } from "./basis";
import type { Block, Report, Section } from "./model";
import type { ReportPeriod } from "./period";
import { appendix, worksheetSection } from "./sections/appendix";
import { aidSection, callsSection, falseAlarmsSection, stationsSection } from "./sections/calls";
import { firesSection, harmSection, largestFires } from "./sections/fires";
import { glance, summary } from "./sections/opening";
import { areasSection, causesSection, programsSection, protectionSection } from "./sections/prevention";
import { preventionSection, responseSection, trainingSection } from "./sections/readiness";
import { fiveYears, when } from "./sections/time";
import { objectivesSection, peopleSection, unitsSection } from "./sections/units";

/** The sections that can be switched off and commented on. The letter stands before them, and the appendix after. */
export const SECTIONS: readonly [key: string, title: string, contentOf: (basis: Basis) => Content][] = [
  ["glance", "At a glance", glance],
  ["summary", "Summary", summary],
  ["calls", "What we ran", callsSection],
  ["trend", "The five-year trend", fiveYears],
  ["when", "Months, weekdays and hours", when],
  ["fires", "Fires", firesSection],
  ["harm", "Loss and casualties", harmSection],
  ["largest", "The largest fires", largestFires],
  ["causes", "What started the fires", causesSection],
  ["protection", "Smoke alarms and sprinklers", protectionSection],
  ["areas", "Fires by area", areasSection],
  ["false-alarms", "False alarms", falseAlarmsSection],
  ["aid", "Aid given and received", aidSection],
  ["response", "Response times", responseSection],
  ["objectives", "Response objectives", objectivesSection],
  ["stations", "Stations", stationsSection],
  ["units", "Units", unitsSection],
  ["people", "People", peopleSection],
  ["prevention", "Prevention targets", preventionSection],
  ["programs", "Prevention programs", programsSection],
  ["training", "Training priorities", trainingSection],
  ["worksheet", "Worksheet", worksheetSection],
];

const TITLES = { year: "Annual report", quarter: "Quarterly report", month: "Monthly report" };

function cautionsOf({ store, filter, coverage, covered, period, isPart, series, mix }: Basis): string[] {
  const switchDay = nerisSwitchDay(coverage);
  const thin = trend(store, trendFrame(store, coverage, filter), filter, "month").rows.find(
    ({ state }) => state === "thin",
  );
  return [
    isPart &&
      `This is a part ${period.kind}. The records cover ${formatCount(daysIn(covered))} of its ${counted(daysIn([period]), "day")}, ${formatSpan(extentOf(covered) ?? period)}. It is compared only with the same days of other years.`,
    thin && `The records thin out in ${thin.label}, just before they stop. Reports may be missing.`,
    series.length === 0 &&
      "These records have no incident reports. Calls are counted as dispatched, not as crews found them.",
    series.length > 0 &&
      hasManyUntyped(mix) &&
      `${formatCount(mix.untyped)} of ${counted(mix.calls, "call")} have no incident type. Figures on fires and false alarms count only the calls that have one.`,
    series.length > 0 &&
      series.length < 3 &&
      !hasManyUntyped(mix) &&
      `The records hold only these series: ${listOf(series.map((key) => shortLabelOf("series", key)))}. Any other calls that the department ran are not counted.`,
    switchDay &&
      switchDay > shiftYears(period.from, -1) &&
      switchDay <= period.to &&
      `${nerisSwitchNote(switchDay)} Kinds of call are compared across that date, but most detailed codes can’t be.`,
  ].filter((caution) => typeof caution === "string");
}

function departmentName({ store, filter, settings }: Basis): string {
  const { rows } = stats(store, filter, "department");
  const [first] = rows;
  const isChosen = filter.department !== undefined && stats(store, {}, "department").rows.length > 1;
  if (settings.name && !isChosen) return settings.name;
  return rows.length > 1
    ? counted(rows.length, "fire department")
    : first && first.key !== UNKNOWN
      ? first.label
      : "Fire department";
}

function ownWords(text: string): Block[] {
  return text
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== "")
    .map((paragraph) => ({ kind: "paragraph", style: "own", text: paragraph.trim() }));
}

/** Refuses a period with no records. A section without data is left out, and the appendix says why. */
export function buildReport(store: Store, period: ReportPeriod, department?: string[]): Report {
  return inSnapshot(store, () => {
    const basis = basisOf({ ...store, isPublic: true }, period, department);
    if (basis.total.calls === 0) {
      const extent = extentOf(basis.coverage.spans);
      const whose = department ? ` of ${listOf(department.map(quoted), "or")}` : "";
      throw new Refusal(
        `There are no records${whose} for ${period.label}.${extent ? ` The records run from ${formatSpan(extent)}.` : department ? "" : " Nothing has been imported."}`,
      );
    }
    const { letter, comments, sectionsOff, logo } = readReportEdits(store, period);
    const sections: Section[] =
      letter.trim() === "" ? [] : [{ key: "letter", title: "From the chief", blocks: ownWords(letter) }];
    const leftOut: [string, string][] = [];
    for (const [key, title, contentOf] of SECTIONS) {
      const content = sectionsOff.includes(key) ? "The department chose to leave it out." : contentOf(basis);
      if (typeof content === "string") leftOut.push([title, content]);
      else
        sections.push({
          key,
          title,
          blocks: [...ownWords(comments[key] ?? ""), ...content],
          startsPage: key === "worksheet",
        });
    }
    return {
      department: departmentName(basis),
      title: TITLES[period.kind],
      period: period.label,
      dates: formatSpan(period),
      cautions: cautionsOf(basis),
      isMadeUp: store.isDemo,
      logo,
      sections: [
        ...sections,
        { key: "appendix", title: "Appendix", blocks: appendix(basis, sections, leftOut), startsPage: true },
      ],
    };
  });
}
