// The stories that are told only when the records hold something out of the ordinary. Each is null otherwise.
import { objectivesIn } from "@/db/objectives";
import { isClearlySlower, ENOUGH_TIMED } from "@/lib/stats/figures/headings";
import { dominantFire } from "@/lib/stats/figures/loss-note";
import { shortLabelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { changes } from "@/lib/stats/questions/changes";
import { objectives } from "@/lib/stats/questions/objectives/objectives";
import { PROGRAM_VERDICTS, programSentence } from "@/lib/stats/questions/programs/words";
import { repeats } from "@/lib/stats/questions/repeats";
import { FEWEST_FOR_PERCENT, formatChangeSize } from "@/lib/text/grid";
import { counted, formatCount, formatDollars, formatShare } from "@/lib/text/numbers";
import { listOf, lowerFirst } from "@/lib/text/words";
import { yearBeforeLabel, type Basis } from "../basis";
import { minutesInWords, sentences } from "../blocks";
import { programOpening, programsOf } from "../sections/prevention";
import type { Story } from "./story";

/** One address is news from this many false alarms, and this share of them. */
const NOTABLE_ALARMS = { calls: 10, share: 0.1 };
/** A station is news when it meets an objective this much less often than the whole department. */
const NOTABLE_SHORTFALL = 0.05;

export function deathsStory({ harm: { casualties } }: Basis): Story | null {
  const { civilianDeaths, firefighterDeaths, civilianInjuries } = casualties;
  const parts = [
    firefighterDeaths && `${counted(firefighterDeaths, "firefighter")} died on duty`,
    civilianDeaths && `${counted(civilianDeaths, "civilian")} died in ${civilianDeaths > 1 ? "fires" : "a fire"}`,
  ].filter((part) => typeof part === "string");
  if (parts.length === 0) return null;
  return {
    headline: listOf(parts),
    text: civilianInjuries
      ? `${counted(civilianInjuries, "civilian was", "civilians were")} hurt in fires and survived.`
      : "The count comes from the crews’ own reports.",
  };
}

export function changeStories(basis: Basis): Story[] {
  const { store, local, spans, period, aidGiven, isPart } = basis;
  return changes(store, local, spans)
    .rows.filter(({ keys }) => Object.keys(keys).length > 0)
    .map(({ subject, now, before }) => {
      const went = now > before ? "rose" : "fell";
      return {
        headline: `${subject} ${went} ${before >= FEWEST_FOR_PERCENT ? formatChangeSize(now / before - 1) : `from ${formatCount(before)} to ${formatCount(now)}`}`,
        text: `${spans?.isWhole ? "There" : "On the days that both years cover, there"} ${now === 1 ? "was" : "were"} ${formatCount(now)}${aidGiven > 0 ? " in our area" : ""} in ${period.label}, against ${formatCount(before)} ${isPart ? "on the same days of" : "in"} ${yearBeforeLabel(basis)}. A change that large is unusual.`,
      };
    });
}

export function objectiveStory({ store, filter, settings }: Basis): Story | null {
  if (objectivesIn(settings).length === 0) return null;
  for (const { label, areas, shareMet, objective } of objectives(store, filter, "station").rows) {
    const judged = areas.filter(({ key, calls }) => key !== UNKNOWN && calls >= ENOUGH_TIMED);
    const [worst, next] = judged.toSorted((left, right) => (left.shareMet ?? 0) - (right.shareMet ?? 0));
    if (!worst || !next || worst.isMet || (shareMet ?? 0) - (worst.shareMet ?? 0) < NOTABLE_SHORTFALL) continue;
    const isPlain = objective.interval === "response" && objective.kinds.length === 0 && !objective.isEmergentOnly;
    return {
      headline: `${worst.label} met the response goal on ${formatShare(worst.shareMet)} of its calls`,
      text: `The goal is ${isPlain ? `to arrive within ${minutesInWords(objective.seconds)} of the alarm on ${objective.percent}% of calls` : lowerFirst(label)}. The whole department did so on ${formatShare(shareMet)}, and the next lowest station on ${formatShare(next.shareMet)}.`,
    };
  }
  return null;
}

export function slowStationStory({ times: { rows, total } }: Basis): Story | null {
  const [slowest, next] = rows
    .filter(({ key, count }) => key !== UNKNOWN && count >= ENOUGH_TIMED)
    .sort((left, right) => (right.p90Seconds ?? 0) - (left.p90Seconds ?? 0));
  if (!slowest || !next || !isClearlySlower(slowest.p90Seconds ?? 0, next.p90Seconds ?? 0)) return null;
  return {
    headline: `Calls in ${slowest.label}’s area waited longest`,
    text: `Nine in ten were reached within ${minutesInWords(slowest.p90Seconds)} there, against ${minutesInWords(total.p90Seconds)} for the whole department.`,
  };
}

/** The place is told by its use alone, since the report names no address. */
export function falseAlarmStory({ store, filter, aidGiven }: Basis): Story | null {
  const {
    calls,
    rows: [first, second],
  } = repeats(store, filter, "false-alarms", "addresses", 2);
  if (!first || first.calls < Math.max(NOTABLE_ALARMS.calls, NOTABLE_ALARMS.share * calls)) return null;
  const use =
    first.property !== UNKNOWN
      ? shortLabelOf("property", first.property)
      : first.nerisUse !== UNKNOWN && shortLabelOf("neris-use", first.nerisUse);
  return {
    headline: `One address had ${formatCount(first.calls)} of the ${counted(calls, "false alarm")}${aidGiven > 0 ? " in our area" : ""}`,
    text: sentences(
      `That is ${formatShare(first.calls / calls)} of them.`,
      use && `The property is listed as “${lowerFirst(use)}”.`,
      second && `No other address had more than ${formatCount(second.calls)}.`,
    ),
  };
}

export function largeFireStory({ store, filter, fires }: Basis): Story | null {
  const fire = dominantFire(store, filter);
  return (
    fire && {
      headline: `One fire caused ${formatShare(fire.share)} of the fire loss`,
      text: `Crews put its damage at ${formatDollars(fire.loss)}, out of ${formatDollars(fires.loss)} for all fires.`,
    }
  );
}

export function programStory(basis: Basis): Story | null {
  const program = programsOf(basis).find(
    ({ verdict, comparison }) => verdict === "worked" && (comparison?.after.span.to ?? "") >= basis.period.from,
  );
  if (!program) return null;
  return {
    headline: `${program.name}: ${lowerFirst(PROGRAM_VERDICTS.worked)}`,
    text: `This program ${programOpening(program)} ${programSentence(program)}`,
  };
}
