// How fast the department arrives, and where its prevention should go.
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import {
  concentrationFinding,
  largeFireNote,
  prevention,
  STEPS_NOTE,
  targetName,
  type Target,
} from "@/lib/stats/questions/prevention";
import { FEW_CALLS, leftOutNote, responseGrid, response } from "@/lib/stats/questions/response";
import { isRecorded } from "@/lib/stats/questions/stats";
import { columnIf, gridOf } from "@/lib/text/grid";
import { counted, formatSeconds } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { minutesInWords, NEUTRAL, sentences } from "../blocks";
import type { Block, Exhibit } from "../model";
import { plainPlace } from "../council/place-names";
import { whyNoFires } from "./fires";
import { FIRE_STEPS } from "@/lib/codes/prevention-steps";

export const NO_TIMES = "The records give no arrival time that counts.";

export function responseChart({ times }: Basis): Exhibit {
  const { total, distribution, goalSeconds } = times;
  const columns = distribution.map(({ fromSeconds, toSeconds, calls }) => ({
    label: `${fromSeconds / 60}${toSeconds === null ? "+" : ""}`,
    value: calls,
  }));
  const goalColumn = goalSeconds !== null && goalSeconds % 60 === 0 && goalSeconds / 60 < columns.length;
  return {
    kind: "chart",
    name: "Response times",
    title: `Nine in ten of the ${counted(total.count, "call")} timed were reached within ${minutesInWords(total.p90Seconds)}`,
    note: `Calls by whole minutes from the alarm to the first arrival, so “4” is 4:00 to 4:59. ${leftOutNote(times)}`,
    grid: gridOf(columns, [
      ["Minutes", "text", (column) => column.label],
      ["Calls", "count", (column) => column.value],
    ]),
    chart: {
      kind: "columns",
      columns,
      color: NEUTRAL,
      marks: goalColumn ? [{ column: goalSeconds / 60, label: `Goal, ${formatSeconds(goalSeconds)}` }] : [],
    },
  };
}

export function responseSection(basis: Basis): Content {
  const { store, filter, times, series } = basis;
  if (times.total.count === 0) return NO_TIMES;
  const few = `“Few calls” marks a figure from ${FEW_CALLS} or fewer.`;
  const table = (name: string, title: string, answer: typeof times, by: "series" | "station"): Block => ({
    kind: "table",
    name,
    title,
    note: answer.rows.some(({ count }) => count <= FEW_CALLS) ? few : undefined,
    grid: responseGrid(answer, by),
    keys: answer.rows.map(({ key }) => ({ by, key })),
  });
  return [
    responseChart(basis),
    ...(series.length > 1
      ? [
          table(
            "Response by series",
            "Response times by series, in minutes and seconds",
            response(store, filter, "series"),
            "series",
          ),
        ]
      : []),
    ...(isRecorded(times.rows)
      ? [table("Response by station", "Response times by station, in minutes and seconds", times, "station")]
      : []),
  ];
}

function isFireStep({ key }: { key: string }): boolean {
  return FIRE_STEPS.some((step) => step.key === key);
}

export function preventionSection(basis: Basis): Content {
  const { store, coverage, filter, fires } = basis;
  const isFull = basis.edition === "full";
  if (fires.calls === 0) return whyNoFires(basis);
  const answer = prevention(store, coverage, filter);
  const targets = answer.rows
    .filter(({ key, fires }) => key !== UNKNOWN && fires > 0)
    .slice(0, isFull ? 8 : 5)
    .map((row) => (isFull ? row : { ...row, steps: row.steps.filter(isFireStep) }));
  if (targets.length === 0) return "The records give no property use.";
  const grid = gridOf<Target>(targets, [
    ["Property use", "text", isFull ? targetName : plainPlace],
    ["Fires", "count", (row) => row.fires],
    ...columnIf<Target>(isFull, ["Running share", "share", (row) => row.runningShare]),
    ...columnIf<Target>(fires.loss !== null, ["Loss", "dollars", (row) => row.loss]),
    ...columnIf<Target>(
      targets.some(({ rate }) => rate !== null),
      ["A year per 1,000 properties", "rate", (row) => row.rate],
    ),
    ["Step that fits", "text", ({ steps }) => steps.map(({ label }) => label).join("; ") || null],
  ]);
  const steps = new Map(
    targets
      .slice(0, isFull ? 3 : undefined)
      .flatMap((target) => target.steps.map(({ label, advice }) => [label, advice] as const)),
  );
  return [
    {
      kind: "table",
      name: "Prevention targets",
      title: isFull ? concentrationFinding(answer) : "Prevention steps that fit where the fires were",
      note: sentences(
        isFull && largeFireNote(answer),
        fires.loss !== null && targets.some(({ loss }) => loss === null) && "A dash means that no report gives a loss.",
        STEPS_NOTE,
      ),
      grid,
      keys: targets.map(({ by, key }) => ({ by, key })),
    },
    ...(steps.size > 0
      ? [{ kind: "list" as const, items: [...steps].map(([label, advice]) => `${label}. ${advice}`) }]
      : []),
  ];
}
