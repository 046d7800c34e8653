// Puts the report together: which sections it has, in what order, and what its cover must say.
import { listPhotos, readReportEdits } from "@/db/report-edits";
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
import { listOf, lowerFirst, quoted } from "@/lib/text/words";
import { basisOf, hasFewSeries, type Basis } from "./basis";
import type { Block, Edition, Report, Section } from "./model";
import type { ReportPeriod } from "./period";
import { aboutTheFigures } from "./council/about";
import { HIGHLIGHTS, sectionsOf } from "./editions";
import { reworded, rewordingScope } from "./rewording";
import { stationUnpadder } from "./station-names";
import { appendix } from "./sections/appendix";
import { likelyTestCalls } from "@/lib/stats/questions/wordings";
import { sharingWork } from "@/db/shared-work";

const SWITCHED_OFF = "The department chose to leave it out.";

const TITLES = { year: "Annual report", quarter: "Quarterly report", month: "Monthly report" };

function cautionsOf(basis: Basis): string[] {
  const { store, filter, coverage, covered, period, isPart, series, mix, edition } = basis;
  const tests = likelyTestCalls(store, filter);
  const switchDay = nerisSwitchDay(coverage);
  const thin = trend(store, trendFrame(store, coverage, filter), filter, "month").rows.find(
    ({ state }) => state === "thin",
  );
  return [
    isPart &&
      `This is a part ${period.kind}. The records cover ${formatCount(daysIn(covered))} of its ${counted(daysIn([period]), "day")}, ${formatSpan(extentOf(covered) ?? period)}.${basis.spans ? " It is compared only with the same days of other years." : ""}`,
    thin && `The records thin out in ${thin.label}, just before they stop. Reports may be missing.`,
    series.length === 0 &&
      "These records have no incident reports. Calls are counted as dispatched, not as crews found them.",
    series.length > 0 &&
      hasManyUntyped(mix) &&
      `${formatCount(mix.untyped)} of ${counted(mix.calls, "call")} have no incident type. Figures on fires and false alarms count only the calls that have one.`,
    tests > 0 &&
      `${counted(tests, "call is", "calls are")} worded like a test or a move to cover a station, and still counted.`,
    hasFewSeries(basis) &&
      `The records hold only ${listOf(series.map((key) => lowerFirst(shortLabelOf("series", key))))}. Any other calls that the department ran are not counted.`,
    // The council edition explains the switch beside its kinds of call.
    edition === "full" &&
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

/** Which of the edition's sections have content, and why each of the others has none. */
function filledSections(basis: Basis): {
  sections: Section[];
  leftOut: [key: string, title: string, reason: string][];
} {
  const { store, period, edition } = basis;
  const { letter, comments, highlights, sectionsOff, sectionOrder } = readReportEdits(store, period);
  const items = highlights
    .split("\n")
    .map((line) => line.replace(/^\s*[•*–-]\s+/, "").trim())
    .filter(Boolean);
  const all = sectionsOf(edition, sectionOrder[edition]).map(([key, title, contentOf]) => ({
    key,
    title,
    content: sectionsOff.includes(key) ? SWITCHED_OFF : contentOf(basis),
  }));
  const shown = all.filter(({ content }) => typeof content !== "string").map(({ key }) => key);
  // A photograph whose section is not printed joins the highlights.
  const photos = listPhotos(store, period).map((photo) =>
    shown.includes(photo.section) ? photo : { ...photo, section: HIGHLIGHTS },
  );
  const unpadded = stationUnpadder(store);
  const sections = all.flatMap(({ key, title, content }): Section[] => {
    if (typeof content === "string") return [];
    const blocks: Block[] = [
      ...ownWords(comments[key] ?? ""),
      ...(key === HIGHLIGHTS && items.length > 0
        ? [{ kind: "list", style: "own", items } as const]
        : content.map(unpadded)),
      ...photos
        .filter(({ section }) => section === key)
        .map(({ caption, width, height, jpeg }): Block => ({ kind: "photo", caption, width, height, jpeg })),
    ];
    return blocks.length > 0 ? [{ key, title, blocks, startsPage: key === "worksheet" }] : [];
  });
  return {
    sections:
      letter.trim() === ""
        ? sections
        : [{ key: "letter", title: "From the chief", blocks: ownWords(letter) }, ...sections],
    leftOut: all.flatMap(({ key, title, content }) =>
      typeof content === "string" ? [[key, title, content] as const] : [],
    ),
  };
}

function closingSection(basis: Basis, { sections, leftOut }: ReturnType<typeof filledSections>): Section {
  if (basis.edition === "full")
    return {
      key: "appendix",
      title: "Appendix",
      blocks: appendix(
        basis,
        sections,
        leftOut.map(([, title, reason]) => [title, reason]),
      ),
      startsPage: true,
    };
  const empty = leftOut.filter(([, , reason]) => reason !== SWITCHED_OFF).map(([key]) => key);
  return {
    key: "appendix",
    title: "About these figures",
    blocks: aboutTheFigures(basis, empty),
  };
}

/** As Runsheet words it. Refuses a period with no records. A section without data is left out, and the last one says so. */
export function draftReport(
  store: Store,
  period: ReportPeriod,
  department: string[] | undefined,
  edition: Edition,
): Report {
  return inSnapshot(store, () => {
    const basis = basisOf(sharingWork({ ...store, isPublic: true }), period, department, edition);
    if (basis.total.calls === 0) {
      const extent = extentOf(basis.coverage.spans);
      const whose = department ? ` of ${listOf(department.map(quoted), "or")}` : "";
      throw new Refusal(
        `There are no records${whose} for ${period.label}.${extent ? ` The records run from ${formatSpan(extent)}.` : department ? "" : " Nothing has been imported."}`,
      );
    }
    const filled = filledSections(basis);
    return {
      edition,
      department: departmentName(basis),
      title: TITLES[period.kind],
      period: period.label,
      dates: formatSpan((edition === "council" && extentOf(basis.covered)) || period),
      cautions: cautionsOf(basis),
      isMadeUp: store.isDemo,
      logo: readReportEdits(store, period).logo,
      sections: [...filled.sections, closingSection(basis, filled)],
      outdated: [],
    };
  });
}

/** With the department's rewordings. */
export function buildReport(
  store: Store,
  period: ReportPeriod,
  department?: string[],
  edition: Edition = "full",
): Report {
  return reworded(
    draftReport(store, period, department, edition),
    readReportEdits(store, period).rewordings,
    rewordingScope(edition, department),
  );
}
