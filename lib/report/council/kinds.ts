// What the calls were, with no codes. Aid given and likely tests have rows of their own, so that the others are real calls in the department's area.
import { isKind, KINDS, type Kind } from "@/lib/codes/kinds";
import { rankingHeading } from "@/lib/stats/figures/headings";
import { kindsNote } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { changeIn, changesBy, during, type Change } from "@/lib/stats/query/comparison";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { within, type Filter } from "@/lib/stats/query/filter";
import { differenceIn } from "@/lib/stats/query/neris-differences";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { formatDay } from "@/lib/text/calendar";
import { columnIf, FEWEST_FOR_PERCENT, gridOf } from "@/lib/text/grid";
import { formatCount, formatShare } from "@/lib/text/numbers";
import { comparedDaysNote, hasOnlyFires, yearBeforeLabel, type Basis, type Content } from "../basis";
import { NEUTRAL, NO_VALUE, paragraph, printColor } from "../blocks";
import type { Block } from "../model";
import { testsSetApart } from "../test-calls";

interface KindLine {
  key: string;
  label: string;
  meaning: string;
  color: string;
  value: number;
  /** On the days compared. */
  now?: number;
  before?: number;
}

function comparedCalls(change: Change | undefined): Pick<KindLine, "now" | "before"> {
  return { now: change?.now.calls, before: change?.before.calls };
}

/** The code book's definition, unless it needs a term or speaks of a report that these records lack. */
function kindMeaning(kind: Kind, { series, mix }: Basis): string {
  const isLog = series.length === 0;
  const plain: Partial<Record<Kind, string | false>> = {
    "structure-fire": "A fire in a building or another structure, even a small one in a pan or a chimney.",
    alarm: isLog
      ? "An alarm went off. These records don’t say which alarms were false."
      : mix.untyped === 0 && "A false alarm, with no emergency behind it.",
    crash: isLog && "A motor vehicle crash, with or without injuries.",
    "good-intent": isLog && "A check on something that may be no emergency, such as smoke or an odor.",
  };
  return plain[kind] || KINDS[kind].definition;
}

/** In calls, where there were too few for a percentage. */
function changeCell({ now = 0, before = 0 }: KindLine): number | string {
  if (before >= FEWEST_FOR_PERCENT) return now / before - 1;
  return now === before ? "Same" : `${now > before ? "Up" : "Down"} ${formatCount(Math.abs(now - before))}`;
}

/** The same lines without the likely tests, and then a line of those. */
function withTestsApart(basis: Basis, lines: KindLine[]): KindLine[] {
  const { local, spans } = basis;
  const testsIn = (filter: Filter): Required<Pick<KindLine, "value" | "now" | "before">> => ({
    value: testsSetApart(basis, filter),
    now: spans ? testsSetApart(basis, during(filter, spans.now)) : 0,
    before: spans ? testsSetApart(basis, during(filter, spans.before)) : 0,
  });
  const all = testsIn(local);
  if (all.value + all.before === 0) return lines;
  const isCompared = lines.some(({ before }) => before !== undefined);
  const others = lines.map((line): KindLine => {
    const { value, now, before } = testsIn(within(local, "kind", [line.key]));
    return {
      ...line,
      value: line.value - value,
      ...(isCompared && { now: (line.now ?? 0) - now, before: (line.before ?? 0) - before }),
    };
  });
  const tests: KindLine = {
    key: "tests",
    label: "Likely tests and move-ups",
    meaning: "Worded like a test, or like a move to cover another station. It is in no other row.",
    color: NO_VALUE,
    ...(isCompared ? all : { value: all.value }),
  };
  return [
    ...others.sort((left, right) => Number(!isKind(left.key)) - Number(!isKind(right.key)) || right.value - left.value),
    tests,
  ];
}

export function kindLines(basis: Basis): KindLine[] {
  const { store, filter, local, spans, aidGiven } = basis;
  const changes = spans ? changesBy(store, local, spans, "kind") : new Map<string, Change>();
  const counts = new Map(ranking(store, local, "kind").rows.map(({ key, value }) => [key, value]));
  // A kind that only the year before had keeps its row, so that the column adds up.
  const lines = [...new Set([...counts.keys(), ...changes.keys()])].map((key): KindLine => ({
    key,
    ...(isKind(key)
      ? { label: KINDS[key].label, meaning: kindMeaning(key, basis), color: printColor(KINDS[key].series) }
      : { label: "Not known", meaning: "The record does not say clearly what the call was.", color: NO_VALUE }),
    value: counts.get(key) ?? 0,
    ...(changes.size > 0 && { now: 0, before: 0, ...(changes.has(key) && comparedCalls(changes.get(key))) }),
  }));
  const [all, own] = [changeIn(store, filter, spans), changeIn(store, local, spans)];
  const aid: KindLine = {
    key: "aid",
    label: "Aid to other departments",
    meaning: "A call of any kind in another department’s area. It is in no other row.",
    color: NEUTRAL,
    value: aidGiven,
    ...(all &&
      own &&
      changes.size > 0 && { now: all.now.calls - own.now.calls, before: all.before.calls - own.before.calls }),
  };
  return [...withTestsApart(basis, lines), aid].filter(({ value, before }) => value > 0 || before);
}

function switchParagraph({ coverage }: Basis): Block {
  const day = nerisSwitchDay(coverage);
  return paragraph(
    `${day ? `On ${formatDay(day)}, the` : "The"} department moved from the old national reporting system (NFIRS) to the new one (NERIS).`,
    "The totals of all calls and of all fires can be compared across that date.",
    "The kinds marked * are defined a little differently in the two, so part of their change may come from the switch.",
  );
}

export function kindsSection(basis: Basis): Content {
  const { store, filter, total, spans, mix, series } = basis;
  const lines = kindLines(basis);
  const kinds = lines.filter(({ key }) => key !== "aid" && key !== "tests");
  if (kinds.every(({ key }) => key === UNKNOWN)) return "The records do not say what kind of call each one was.";
  const [isCompared, isAcross] = [lines.some(({ before }) => before !== undefined), spans?.break === "neris"];
  const drawn = lines.filter(({ value }) => value > 0);
  const heading = rankingHeading(kinds, total.calls, "kind", { what: hasOnlyFires(basis) ? "fires" : "calls" });
  const chart: Block = {
    kind: "chart",
    name: "Kinds of call",
    title: series.length === 0 ? `${heading}, as dispatched` : heading,
    note: series.length === 0 ? undefined : kindsNote(mix),
    grid: gridOf(drawn, [
      ["Kind of call", "text", (line) => line.label],
      ["Calls", "count", (line) => line.value],
      ["Share", "share", (line) => line.value / total.calls],
    ]),
    chart: {
      kind: "bars",
      bars: drawn.map(({ label, value, color }) => ({
        label,
        value,
        color,
        figure: `${formatCount(value)} (${formatShare(value / total.calls)})`,
      })),
    },
  };
  const all = {
    key: "",
    label: "Total",
    meaning: "",
    color: "",
    value: total.calls,
    ...comparedCalls(changeIn(store, filter, spans)),
  };
  const table: Block = {
    kind: "table",
    name: "Each kind of call",
    title: isCompared
      ? `Each kind of call, against ${basis.isPart ? "the same days of " : ""}${yearBeforeLabel(basis)}`
      : "What each kind of call means",
    note: comparedDaysNote(basis) || undefined,
    grid: gridOf<KindLine>(
      lines,
      [
        ["Kind of call", "text", ({ key, label }) => (isAcross && differenceIn(key) ? `${label} *` : label)],
        [
          isCompared && !spans?.isWhole ? "On days compared" : "Calls",
          "count",
          ({ now, value }) => (isCompared ? (now ?? null) : value),
        ],
        ...columnIf<KindLine>(
          isCompared,
          ["Year before", "count", (line) => line.before ?? null],
          ["Change", "change", changeCell],
        ),
        ["What it means", "text", (line) => line.meaning],
      ],
      { total: all },
    ),
  };
  return [...(drawn.length > 1 ? [chart] : []), ...(isAcross ? [switchParagraph(basis)] : []), table];
}
