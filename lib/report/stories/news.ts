// The stories that are told only when the records hold something out of the ordinary. Each is null otherwise.
import { objectivesIn } from "@/db/objectives";
import { isClearlySlower, ENOUGH_TIMED } from "@/lib/stats/figures/headings";
import { dominantFire } from "@/lib/stats/figures/loss-note";
import { shortLabelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { changes, findingFilter } from "@/lib/stats/questions/changes";
import { objectives } from "@/lib/stats/questions/objectives/objectives";
import { monthName } from "@/lib/text/calendar";
import { totalOf } from "@/lib/stats/query/breakdown";
import { casualtiesOf } from "@/lib/stats/query/casualties";
import { during } from "@/lib/stats/query/comparison";
import { within } from "@/lib/stats/query/filter";
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { repeats } from "@/lib/stats/questions/repeats";
import { FEWEST_FOR_PERCENT, formatChangeSize } from "@/lib/text/grid";
import { counted, formatCount, formatDollars, formatShare } from "@/lib/text/numbers";
import { listOf, lowerFirst } from "@/lib/text/words";
import { yearBeforeLabel, type Basis } from "../basis";
import { minutesInWords, sentences } from "../blocks";
import { programCounts, programsOf } from "../sections/programs";
import type { Story } from "./story";
import { hasUnsortedPriorities, response } from "@/lib/stats/questions/response";
import { goalInWords } from "../council/goals";

/** One address is news from this many false alarms, and this share of them. */
const NOTABLE_ALARMS = { calls: 10, share: 0.1 };
/** A station is news when it meets an objective this much less often than the whole department. */
const NOTABLE_SHORTFALL = 0.05;

/** A slow station is news only on this many calls. */
const NOTABLE_TIMED = 100;
const NOTABLE_INJURIES = 3;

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
    .map((finding) => {
      const { subject, now, before, keys } = finding;
      const confined =
        keys.kind === "structure-fire" && spans
          ? totalOf(store, within(during(findingFilter(local, finding), spans.now), "subkind", FIRE_EXTENTS.confined))
              .calls
          : 0;
      const went = now > before ? "rose" : "fell";
      return {
        headline: `${subject} ${went} ${before >= FEWEST_FOR_PERCENT && now < 2 * before ? formatChangeSize(now / before - 1) : `from ${formatCount(before)} to ${formatCount(now)}`}`,
        text: `${spans?.isWhole ? "There" : "On the days that both years cover, there"} ${now === 1 ? "was" : "were"} ${formatCount(now)}${aidGiven > 0 ? " in our area" : ""} in ${period.label}, against ${formatCount(before)} ${isPart ? "on the same days of" : "in"} ${yearBeforeLabel(basis)}. A change that large is unusual.${confined > 0 ? ` Of the ${counted(now, "fire")}, ${formatCount(confined)} stayed in a pan, an appliance, a chimney or a bin.` : ""}`,
      };
    });
}

function objectiveStory({ store, filter, settings }: Basis): Story | null {
  if (objectivesIn(settings).length === 0) return null;
  for (const { areas, shareMet, isMet, objective } of objectives(store, filter, "station").rows) {
    const judged = areas.filter(({ key, calls }) => key !== UNKNOWN && calls >= ENOUGH_TIMED);
    const [worst, next] = judged.toSorted((left, right) => (left.shareMet ?? 0) - (right.shareMet ?? 0));
    if (!worst || !next || worst.isMet || (shareMet ?? 0) - (worst.shareMet ?? 0) < NOTABLE_SHORTFALL) continue;
    return {
      station: worst.key,
      headline: `${worst.label} missed the response goal, with ${formatShare(worst.shareMet)} of its calls in time`,
      text: `The goal is to ${goalInWords(objective)}. The whole department ${isMet ? "met it, with" : "fell short too, with"} ${formatShare(shareMet)}. The next lowest station had ${formatShare(next.shareMet)}.`,
    };
  }
  return null;
}

/** On emergencies, where the records tell them. Where they have priorities of unknown meaning, the slow calls may be the routine ones. */
function slowStationStory({ store, filter, times }: Basis): Story | null {
  const urgent = response(store, { ...filter, urgency: ["emergent"] }, "station");
  const isUrgentOnly = urgent.total.count > 0;
  if (hasUnsortedPriorities(store, filter)) return null;
  const { rows, total } = isUrgentOnly ? urgent : times;
  const [slowest, next] = rows
    .filter(({ key, count }) => key !== UNKNOWN && count >= NOTABLE_TIMED)
    .sort((left, right) => (right.p90Seconds ?? 0) - (left.p90Seconds ?? 0));
  if (!slowest || !next || !isClearlySlower(slowest.p90Seconds ?? 0, next.p90Seconds ?? 0)) return null;
  const isAll = rows.every(({ key, count }) => key === UNKNOWN || count >= NOTABLE_TIMED);
  return {
    station: slowest.key,
    headline: `${isUrgentOnly ? "Emergencies" : "Calls"} in ${slowest.label}’s area waited longest`,
    text: sentences(
      `Nine in ten were reached within ${minutesInWords(slowest.p90Seconds)} there, against ${minutesInWords(total.p90Seconds)} for the whole department.`,
      !isAll && `This compares the stations with ${NOTABLE_TIMED} such calls or more.`,
    ),
  };
}

export function stationStory(basis: Basis): Story | null {
  return objectiveStory(basis) ?? slowStationStory(basis);
}

/** A place is told by its use alone, since the report names no address. */
function listedUse({ property, nerisUse }: { property: string; nerisUse: string }): string | false {
  const use =
    property !== UNKNOWN
      ? shortLabelOf("property", property)
      : nerisUse !== UNKNOWN && shortLabelOf("neris-use", nerisUse);
  return use && `The property is listed as “${lowerFirst(use)}”.`;
}

export function falseAlarmStory({ store, filter, aidGiven }: Basis): Story | null {
  const {
    calls,
    rows: [first, second],
  } = repeats(store, filter, "false-alarms", "addresses", 2);
  if (!first || first.calls < Math.max(NOTABLE_ALARMS.calls, NOTABLE_ALARMS.share * calls)) return null;
  return {
    headline: `One address had ${formatCount(first.calls)} of the ${counted(calls, "false alarm")}${aidGiven > 0 ? " in our area" : ""}`,
    text: sentences(
      `That is ${formatShare(first.calls / calls)} of them.`,
      listedUse(first),
      second && `No other address had more than ${formatCount(second.calls)}.`,
    ),
  };
}

export function largeFireStory({ store, filter, fires, harm }: Basis): Story | null {
  const fire = dominantFire(store, filter);
  const record = harm.largest.find(({ id }) => id === fire?.id);
  return (
    fire && {
      headline: `One fire caused ${formatShare(fire.share)} of the fire loss`,
      text: sentences(
        `Crews put the damage from that ${monthName(fire.day)} fire at ${formatDollars(fire.loss)}, out of ${formatDollars(fires.loss)} for all fires.`,
        record && listedUse(record),
      ),
    }
  );
}

export function programStory(basis: Basis): Story | null {
  const program = programsOf(basis).find(
    ({ verdict, comparison }) => verdict === "worked" && (comparison?.after.span.to ?? "") >= basis.period.from,
  );
  return program
    ? { headline: `The program “${program.name}” seems to have worked`, text: programCounts(program) }
    : null;
}

/** Where nobody died, since the story of a death tells of the injuries too. */
export function injuriesStory(basis: Basis): Story | null {
  const {
    store,
    filter,
    spans,
    harm: { casualties },
  } = basis;
  if (casualties.civilianDeaths || (casualties.civilianInjuries ?? 0) < NOTABLE_INJURIES) return null;
  const earlier = spans?.isWhole && during(filter, spans.before);
  const before = earlier ? casualtiesOf(store, earlier, totalOf(store, earlier)).civilianInjuries : null;
  return {
    headline: `${counted(casualties.civilianInjuries ?? 0, "civilian was", "civilians were")} hurt in fires`,
    text:
      before === null
        ? casualties.civilianDeaths === 0
          ? "The reports show no civilian death."
          : "The reports do not say whether anyone died."
        : `${basis.isPart ? "On the same days of" : "In"} ${yearBeforeLabel(basis)}, the reports show ${formatCount(before)}.`,
  };
}
