// The three to five things that a reader should know first.
import { isKind } from "@/lib/codes/kinds";
import { CLEAR_DEVIATIONS, deviationsApart } from "@/lib/stats/inference/chance";
import { totalOf } from "@/lib/stats/query/breakdown";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { callsByHour, week } from "@/lib/stats/questions/week";
import { counted, formatCount, formatShare, sum } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import { firesAsAid, structureFires, type Basis, type Content } from "../basis";
import { minutesInWords, sentences } from "../blocks";
import type { Block } from "../model";
import { extentSentence } from "../sections/fires";
import { lossSentence } from "../sections/opening";
import {
  changeStories,
  deathsStory,
  falseAlarmStory,
  injuriesStory,
  largeFireStory,
  programStory,
  stationStory,
} from "./news";
import type { Story } from "./story";
import { callWord, volumeStory } from "./volume";
import { responseChange } from "../council/operations";
import { kindLines } from "../council/kinds";
import { callsDispatchedAsFires } from "../test-calls";
import { priorityRange } from "../council/priorities";
import { unconfinedStory } from "../council/unconfined";
import { NIGHT_HOURS } from "@/lib/stats/questions/units/tally";

const [FEWEST_STORIES, MOST_STORIES] = [4, 5];

function kindStory(basis: Basis): Story | null {
  const { total, series, aidGiven, fires } = basis;
  // The full edition's summary names a most common call too, by other rules.
  if (fires.calls === total.calls || basis.edition === "full") return null;
  const [first, second] = kindLines(basis).filter(({ key, value }) => isKind(key) && value > 0);
  if (!first || !second || deviationsApart(first.value, second.value, 1) < CLEAR_DEVIATIONS) return null;
  return {
    headline: `Most common ${series.length === 0 ? "dispatch" : "kind of call"}: ${lowerFirst(first.label)} (${formatShare(first.value / total.calls)})`,
    text: `That is ${formatCount(first.value)} of the ${counted(total.calls, "call")}. The next most common was “${lowerFirst(second.label)}”, with ${formatCount(second.value)}.${aidGiven > 0 ? " Both leave out calls to help other departments." : ""}`,
  };
}

function firesStory(basis: Basis): Story | null {
  const { store, fires } = basis;
  if (fires.calls > 0)
    return {
      headline: `${counted(fires.calls, "fire")}${firesAsAid(basis) > 0 ? " in our area" : ""}, ${formatCount(totalOf(store, structureFires(basis)).calls)} of them in structures`,
      text:
        sentences(extentSentence(basis), lossSentence(basis, largeFireStory(basis) === null)) ||
        "The count comes from the crews’ own reports.",
    };
  const calls = callsDispatchedAsFires(basis);
  return calls === 0
    ? null
    : {
        headline: `${counted(calls, "call was dispatched as a fire", "calls were dispatched as fires")}`,
        text: "These records list calls as dispatched, so they don’t say how many proved to be fires.",
      };
}

function responseStory(basis: Basis): Story | null {
  const { total } = basis.times;
  if (total.count <= FEW_CALLS) return null;
  return {
    headline: `Nine in ten calls were reached within ${minutesInWords(total.p90Seconds)}`,
    text: sentences(
      responseChange(basis),
      `Half were reached within ${minutesInWords(total.medianSeconds)}. The time runs from the alarm until the first unit arrives, on the ${counted(total.count, "call")} that could be timed, urgent or not.`,
      priorityRange(basis),
    ),
  };
}

function hoursStory(basis: Basis): Story | null {
  const { store, filter, total } = basis;
  const hours = callsByHour(week(store, filter));
  const night = sum(NIGHT_HOURS.map((hour) => hours[Number(hour)] ?? 0));
  if (sum(hours) === 0) return null;
  return {
    headline: `${counted(night, callWord(basis))} came at night`,
    text: `That is ${formatShare(night / sum(hours))} of ${sum(hours) < total.calls ? "the calls whose time is known" : `the ${counted(total.calls, callWord(basis))}`}. Night is 10 pm to 6 am.`,
  };
}

/** The news comes first. Everyday figures fill up a quiet year. */
export function storiesSection(basis: Basis): Content {
  const [change, ...furtherChanges] = changeStories(basis);
  const news = [
    volumeStory(basis),
    deathsStory(basis),
    change,
    unconfinedStory(basis),
    stationStory(basis),
    falseAlarmStory(basis),
    largeFireStory(basis),
    injuriesStory(basis),
    programStory(basis),
    ...furtherChanges,
  ].filter((story) => story !== null && story !== undefined);
  const stories = news.slice(0, MOST_STORIES);
  for (const storyOf of [firesStory, responseStory, kindStory, hoursStory]) {
    const story = stories.length < FEWEST_STORIES && storyOf(basis);
    if (story) stories.push(story);
  }
  return stories.flatMap(({ headline, text }): Block[] => [
    { kind: "paragraph", style: "headline", text: headline },
    { kind: "paragraph", text },
  ]);
}
