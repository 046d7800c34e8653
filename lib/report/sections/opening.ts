// The year at a glance, and the summary. Every sentence rests on a figure that the report goes on to show.
import { totalOf } from "@/lib/stats/query/breakdown";
import { casualtyWords, hasCasualties, type Casualties, type Who } from "@/lib/stats/query/casualties";
import { changeIn, comparisonNote, during, isLossComparable } from "@/lib/stats/query/comparison";
import { callsPerThousand } from "@/lib/stats/questions/context";
import { ownFires, type Filter } from "@/lib/stats/query/filter";
import { neutralHeading } from "@/lib/stats/figures/headings";
import { dispatchedEnding, hasManyUntyped } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { changes } from "@/lib/stats/questions/changes";
import { daysIn } from "@/lib/text/calendar";
import { counted, formatCount, formatDollars, formatSeconds, formatShare, sum } from "@/lib/text/numbers";
import { listOf, upperFirst } from "@/lib/text/words";
import { comparedDaysNote, firesAsAid, structureFires, yearBeforeLabel, type Basis, type Content } from "../basis";
import { leaderHeading, note, sentences } from "../blocks";
import type { KeyFigure } from "../model";
import { lossNote } from "@/lib/stats/figures/loss-note";
import { callsDispatchedAsFires, testsSetApart } from "../test-calls";
import { callWord, volumeSentence } from "../stories/volume";
import { shortSpanDays } from "./time";

function yearBefore(basis: Basis, filter: Filter): string | undefined {
  const change = changeIn(basis.store, filter, basis.spans);
  if (!change) return undefined;
  const before = formatCount(change.before.calls);
  return basis.spans?.isWhole
    ? `${before} ${basis.isPart ? "on the same days of" : "in"} ${yearBeforeLabel(basis)}`
    : `On the days compared: ${formatCount(change.now.calls)}, against ${before} in ${yearBeforeLabel(basis)}`;
}

/** The `lead` figure with the other as its note, or the other where the records give only that. */
function casualtyFigure(
  casualties: Casualties,
  who: Who,
  label: string,
  lead: "Deaths" | "Injuries",
): KeyFigure | false {
  const shown = ([lead, "Deaths", "Injuries"] as const).find((harm) => casualties[`${who}${harm}`] !== null);
  if (!shown) return false;
  const { given, lacking } = casualtyWords(casualties, who);
  return {
    label: `${label} ${shown.toLowerCase()}`,
    value: casualties[`${who}${shown}`],
    format: "count",
    note: lacking.length > 0 ? `No figure for ${listOf(lacking)}` : (given[shown === "Deaths" ? 1 : 0] ?? ""),
  };
}

export function glance(basis: Basis): Content {
  const { store, filter, total, fires, harm, times, series, covered } = basis;
  const [calls, wholeDays] = [
    upperFirst(`${callWord(basis)}s`),
    shortSpanDays(basis).filter(({ state }) => state === "whole"),
  ];
  const [per, perDays] = total.calls < daysIn(covered) ? ["week", 7] : ["day", 1];
  const hasFires = fires.calls > 0;
  const givenFires = firesAsAid(basis);
  const dispatched = callsDispatchedAsFires(basis);
  const tests = testsSetApart(basis, basis.local);
  const rate = callsPerThousand(store, basis.coverage, filter);
  const figure = (
    label: string,
    value: number | null,
    format: KeyFigure["format"],
    ...notes: (string | false | undefined)[]
  ): KeyFigure => ({ label, value, format, note: notes.filter(Boolean).join(". ") });
  const figures = [
    figure(
      calls,
      total.calls,
      "count",
      yearBefore(basis, filter),
      tests > 0 && `Includes ${counted(tests, "likely test or move-up", "likely tests and move-ups")}`,
    ),
    wholeDays.length > 0 && wholeDays.length < daysIn(covered)
      ? figure(
          `${calls} a day`,
          sum(wholeDays.map((day) => day.calls ?? 0)) / wholeDays.length,
          "rate",
          `Over ${counted(wholeDays.length, "whole day")}`,
        )
      : figure(
          `${calls} a ${per}`,
          (perDays * total.calls) / daysIn(covered),
          "rate",
          `Over ${counted(daysIn(covered), "day")}`,
        ),
    rate !== null &&
      figure(
        "Calls for each 1,000 residents",
        rate,
        "rate",
        basis.isPart || basis.period.kind !== "year"
          ? "At a yearly rate"
          : `Population ${formatCount(basis.settings.population)}`,
      ),
    hasFires &&
      (series.length > 1 || fires.calls < total.calls) &&
      figure(
        givenFires > 0 ? "Fires in our area" : "Fires",
        fires.calls,
        "count",
        yearBefore(basis, ownFires(filter)),
        givenFires > 0 && `Leaves out ${formatCount(givenFires)} in other departments’ areas`,
      ),
    hasFires &&
      figure(
        "Structure fires",
        totalOf(store, structureFires(basis)).calls,
        "count",
        yearBefore(basis, structureFires(basis)),
        "Includes pan and chimney fires",
      ),
    dispatched > 0 && figure("Dispatched as fires", dispatched, "count", "No report says what crews found"),
    fires.loss !== null &&
      figure(
        "Fire loss",
        fires.loss,
        "dollars",
        lossNote(store, filter)?.slice(0, -1) ?? "Every fire report gives a figure",
      ),
    hasFires &&
      casualtyFigure(
        harm.casualties,
        "civilian",
        "Civilian fire",
        harm.casualties.civilianDeaths || !harm.casualties.civilianInjuries ? "Deaths" : "Injuries",
      ),
    casualtyFigure(harm.casualties, "firefighter", "Firefighter", "Injuries"),
    times.total.count > FEW_CALLS &&
      figure(
        "Response time, 9 in 10 calls",
        times.total.p90Seconds,
        "seconds",
        "Minutes and seconds",
        `Half within ${formatSeconds(times.total.medianSeconds)}`,
      ),
  ];
  const compared = basis.spans ? comparedDaysNote(basis) : comparisonNote(null);
  return [
    { kind: "figures", figures: figures.filter((each) => each !== false) },
    ...(compared ? [note(compared)] : []),
  ];
}

/** Without its caveat, which the key figure on the same page has. */
export function lossSentence(
  { store, filter, fires, spans, harm, period, isPart }: Basis,
  tellsLargest = true,
): string | null {
  if (fires.loss === null) return null;
  const before =
    spans?.isWhole && isLossComparable(store, filter, spans) && totalOf(store, during(ownFires(filter), spans.before));
  const largest = harm.largest[0]?.loss ?? 0;
  return sentences(
    `Reported fire loss was ${formatDollars(fires.loss)}${before ? `, against ${formatDollars(before.loss)} ${isPart ? "on the same days of " : ""}the year before` : ""}.`,
    tellsLargest &&
      fires.lossReported > 1 &&
      largest > fires.loss / 4 &&
      `One fire accounts for ${formatShare(largest / fires.loss)} of ${before ? `the ${period.label} figure` : "it"}.`,
  );
}

function casualtySentence(casualties: Casualties): string {
  const groups = [
    { where: "in fires", ...casualtyWords(casualties, "civilian", "civilian ") },
    { where: "on all calls", ...casualtyWords(casualties, "firefighter", "firefighter ") },
  ];
  const counts = groups.flatMap(({ given, where }) => (given.length > 0 ? [`${listOf(given)} ${where}`] : []));
  const lacking = groups.flatMap((group) => group.lacking);
  return sentences(
    `The reports record ${counts.join(", and ")}.`,
    lacking.length > 0 && `They give no figure for ${listOf(lacking, "or")}.`,
  );
}

export function summary(basis: Basis): Content {
  const { store, filter, spans, fires, harm, times, series, mix } = basis;
  const leader = leaderHeading(ranking(store, filter, mix.by), "calls");
  const dispatched = callsDispatchedAsFires(basis);
  const givenFires = firesAsAid(basis);
  const { count, medianSeconds, p90Seconds, withinGoal } = times.total;
  const items = [
    volumeSentence(basis),
    (mix.by !== "series" || series.length > 1) &&
      leader !== neutralHeading("calls", mix.by) &&
      `${leader}${mix.by === "kind" ? dispatchedEnding(mix) : ""}.`,
    fires.calls > 0 &&
      `${hasManyUntyped(mix) ? "Crews reported" : fires.calls === 1 ? "There was" : "There were"} ${counted(fires.calls, "fire")}${givenFires > 0 ? " in our area" : ""}, ${formatCount(totalOf(store, structureFires(basis)).calls)} of them in structures.${givenFires > 0 ? ` Crews went to ${formatCount(givenFires)} more as aid to other departments.` : ""}`,
    dispatched > 0 &&
      `${counted(dispatched, "call was dispatched as a fire", "calls were dispatched as fires")}, with no report of what crews found.`,
    lossSentence(basis),
    hasCasualties(harm.casualties) && fires.calls > 0 && casualtySentence(harm.casualties),
    count > FEW_CALLS &&
      `The first unit arrived within ${formatSeconds(medianSeconds)} (minutes and seconds) of the alarm on half of the calls timed, and within ${formatSeconds(p90Seconds)} on nine in ten.${withinGoal === null ? "" : ` ${formatShare(withinGoal)} met the department’s goal of ${formatSeconds(times.goalSeconds)}.`}`,
    ...changes(store, basis.local, spans)
      .rows.filter(({ keys }) => Object.keys(keys).length > 0)
      .slice(0, 4)
      .map(({ sentence }) =>
        sentences(!spans?.isWhole && "On the days compared:", sentence, basis.aidGiven > 0 && "Aid given is left out."),
      ),
  ];
  return [{ kind: "list", items: items.filter((item) => typeof item === "string") }];
}
