// Response, objectives, stations and units, for the council edition.
import { objectivesIn } from "@/db/objectives";
import { rankingHeading } from "@/lib/stats/figures/headings";
import { ranking } from "@/lib/stats/figures/ranking";
import { CLEAR_DEVIATIONS } from "@/lib/stats/inference/chance";
import { totalOf } from "@/lib/stats/query/breakdown";
import { during } from "@/lib/stats/query/comparison";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { objectives } from "@/lib/stats/questions/objectives/objectives";
import { urgencyNote, verdictOf } from "@/lib/stats/questions/objectives/words";
import { FEW_CALLS, hasUnsortedPriorities, response, type Times } from "@/lib/stats/questions/response";
import { isRecorded } from "@/lib/stats/questions/stats";
import { units, type UnitRow } from "@/lib/stats/questions/units/units";
import { hasFirstUnitsOnly, ownUnits, unitName, unitsFinding } from "@/lib/stats/questions/units/words";
import { columnIf, gridOf } from "@/lib/text/grid";
import { counted, formatRate } from "@/lib/text/numbers";
import { comparedDaysNote, yearBeforeLabel, type Basis, type Content } from "../basis";
import { barsOf, minutesInWords, NEUTRAL, paragraph, percentChange, sentences, topOf } from "../blocks";
import { NO_TIMES, responseChart } from "../sections/readiness";
import { objectivesTitle } from "../sections/units";
import { listOf, upperFirst } from "@/lib/text/words";
import { stationStory } from "../stories/news";
import { goalInWords } from "./goals";
import { priorityTable } from "./priorities";

const MOST_STATIONS = 12;
const MOST_UNITS = 8;
/** Nobody reads much into a smaller change in response time, so it needs no word on chance. */
const NOTABLE_SECONDS = 20;

/** Whether about nine in ten of this period's calls were still reached within the time that nine in ten took before. */
function mayBeChanceTimes({ store, filter, times }: Basis, before: Times): boolean {
  const { count } = times.total;
  const inTime = totalOf(store, { ...filter, "response-seconds": `0-${before.p90Seconds}` }).calls;
  return Math.abs(inTime / count - 0.9) < CLEAR_DEVIATIONS * Math.sqrt(0.9 * 0.1 * (1 / count + 1 / before.count));
}

/** Follows the time within which nine calls in ten were reached. */
export function responseChange(basis: Basis): string | false {
  const { store, filter, spans, isPart, times } = basis;
  const before = spans?.isWhole ? response(store, during(filter, spans.before), "year").total : null;
  if (!before || before.count <= FEW_CALLS) return false;
  const seconds = Math.round(times.total.p90Seconds ?? 0) - Math.round(before.p90Seconds ?? 0);
  const change =
    seconds === 0 ? "the same as" : `${minutesInWords(Math.abs(seconds))} ${seconds > 0 ? "slower" : "faster"} than`;
  return sentences(
    `That is ${change} ${isPart ? "on the same days of" : "in"} ${yearBeforeLabel(basis)}.`,
    Math.abs(seconds) >= NOTABLE_SECONDS && mayBeChanceTimes(basis, before) && "A swing of this size can be chance.",
  );
}

function emergenciesSentence({ store, filter, times }: Basis): string {
  const urgent = response(store, filter, "urgency").rows.find(({ key }) => key === "emergent");
  if (!urgent || urgent.count <= FEW_CALLS || urgent.count === times.total.count)
    return "These times count urgent and routine calls alike.";
  return `Counting only the ${counted(urgent.count, "call")} run as emergencies, nine in ten were ${urgent.p90Seconds === times.total.p90Seconds ? "still " : ""}reached within ${minutesInWords(urgent.p90Seconds)}.`;
}

function untimedNote({ total, times }: Basis): string | false {
  const { aidGiven, notResponding } = times.excluded;
  const reasons: [calls: number, reason: string][] = [
    [aidGiven, "in other departments’ areas"],
    [notResponding, "canceled on the way or sent only to stand by"],
    [total.calls - times.total.count - aidGiven - notResponding, "with no usable arrival time"],
  ];
  const parts = reasons.filter(([calls]) => calls > 0).map(([calls, reason]) => `${counted(calls, "call")} ${reason}`);
  return parts.length > 0 && `Left out: ${listOf(parts)}.`;
}

export function councilResponse(basis: Basis): Content {
  const { total } = basis.times;
  if (total.count <= FEW_CALLS) return total.count === 0 ? NO_TIMES : "Too few calls have an arrival time.";
  return [
    paragraph(
      `Response time runs from the alarm until the first unit arrives. Half of calls were reached within ${minutesInWords(total.medianSeconds)}. Nine in ten were reached within ${minutesInWords(total.p90Seconds)}.`,
      responseChange(basis),
      emergenciesSentence(basis),
    ),
    {
      ...responseChart(basis),
      title: "How many minutes it took to arrive",
      note: sentences(`${counted(total.count, "call")}, by whole minutes, so “4” is 4:00 to 4:59.`, untimedNote(basis)),
    },
    ...priorityTable(basis),
  ];
}

export function councilObjectives({ store, filter, settings }: Basis): Content {
  if (objectivesIn(settings).length === 0) return "The department has set no response objective.";
  const answer = objectives(store, filter, null);
  const rows = answer.rows.filter(({ calls }) => calls > 0);
  if (rows.length === 0) return "No call has the times that the department’s objectives need.";
  return [
    {
      kind: "table",
      name: "Objectives",
      title: objectivesTitle(answer, "goal"),
      note: urgencyNote(answer) ?? undefined,
      grid: gridOf(rows, [
        ["Goal", "text", (row) => upperFirst(goalInWords(row.objective))],
        ["Calls timed", "count", (row) => row.calls],
        ["In time", "share", (row) => row.shareMet],
        ["Result", "text", verdictOf],
      ]),
    },
  ];
}

export function councilStations(basis: Basis): Content {
  const { store, filter, spans, times, settings } = basis;
  const all = ranking(store, filter, "station", spans);
  if (!isRecorded(all.rows)) return "The records name no station.";
  if (all.rows.filter(({ key }) => key !== UNKNOWN).length < 2) return "The records name only one station.";
  const [objective] =
    objectivesIn(settings).length > 0 ? objectives(store, filter, "station").rows.filter(({ calls }) => calls > 0) : [];
  const slowKey = all.rows.length > MOST_STATIONS ? stationStory(basis)?.station : undefined;
  const slow = all.rows.slice(MOST_STATIONS).filter(({ key }) => key === slowKey);
  const rows = [...all.rows.slice(0, MOST_STATIONS), ...slow].map((row) => {
    const [timed, judged] = [
      times.rows.find(({ key }) => key === row.key),
      objective?.areas.find(({ key }) => key === row.key),
    ];
    return {
      ...row,
      p90: timed && timed.count > FEW_CALLS ? timed.p90Seconds : null,
      met: judged && judged.calls > FEW_CALLS ? judged.shareMet : null,
    };
  });
  type Row = (typeof rows)[number];
  const [hasChange, hasTimes, hasMet] = [
    rows.some(({ change }) => percentChange(change) !== null),
    rows.some(({ p90 }) => p90 !== null),
    rows.some(({ met }) => met !== null),
  ];
  return [
    {
      kind: "table",
      name: "Stations",
      title: rankingHeading(all.rows, all.total, "station", { what: "calls" }),
      note:
        sentences(
          rows.length < all.rows.length && topOf(MOST_STATIONS, all.rows.length, "stations"),
          ...slow.map(({ label }) => `${label} is listed too, for its response times.`),
          hasChange && comparedDaysNote(basis),
          hasTimes && "Times are in minutes and seconds.",
          hasTimes &&
            hasUnsortedPriorities(store, filter) &&
            "They count urgent and routine calls alike, so an area with more routine calls can look slower.",
          hasMet && objective && `The goal is to ${goalInWords(objective.objective)}.`,
          hasTimes && rows.some(({ p90 }) => p90 === null) && "A dash marks too few calls to time.",
        ) || undefined,
      grid: gridOf<Row>(rows, [
        ["Station", "text", (row) => row.label],
        ["Calls", "count", (row) => row.value],
        ["Share", "share", (row) => row.share],
        ...columnIf<Row>(hasChange, [
          `Change from ${yearBeforeLabel(basis)}`,
          "change",
          (row) => percentChange(row.change),
        ]),
        ...columnIf<Row>(hasTimes, ["9 in 10 reached within", "seconds", (row) => row.p90]),
        ...columnIf<Row>(hasMet, ["Calls that met the goal", "share", (row) => row.met]),
      ]),
    },
  ];
}

export function councilUnits({ store, filter }: Basis): Content {
  const all = units(store, filter);
  const own = ownUnits(all);
  if (own.length === 0) return "The records name no unit.";
  const [rows, isFirstOnly] = [own.slice(0, MOST_UNITS), hasFirstUnitsOnly(all)];
  const hasHours = rows.every(({ committedSeconds }) => committedSeconds);
  const grid = gridOf<UnitRow>(rows, [
    ["Unit", "text", unitName],
    [isFirstOnly ? "Arrived first" : "Responses", "count", (row) => row.responses],
    ...columnIf<UnitRow>(hasHours, ["Hours on calls", "rate", (row) => (row.committedSeconds ?? 0) / 3600]),
  ]);
  const note = sentences(
    "A unit is an engine, a truck, an ambulance or another vehicle with its crew.",
    isFirstOnly ? "The records name only the first unit to arrive." : "Several may respond to one call.",
    topOf(rows.length, own.length, "units"),
  );
  return [
    barsOf(
      { name: "Units", title: unitsFinding(all), note },
      grid,
      NEUTRAL,
      hasHours ? (cells) => `${formatRate(Number(cells[2]))} hours on calls` : undefined,
    ),
  ];
}
