// The overview's response time, and the station that lags. Both come from one reading of the records.
import { responseGoalIn } from "@/db/objectives";
import { isClearlySlower, ENOUGH_TIMED } from "@/lib/stats/figures/headings";
import { during } from "@/lib/stats/query/comparison";
import { labelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { standingAcross } from "@/lib/stats/query/neris-switch";
import { FEW_CALLS, timedCalls, type Times } from "@/lib/stats/questions/response";
import { counted, formatSeconds, formatShare } from "@/lib/text/numbers";
import type { Sparks } from "../_components/figures/sparks";
import type { Tile } from "../_components/figures/tiles";
import type { View } from "../_view/view";
import type { Concern } from "./concern";

function laggingStation(view: View, total: Times, stations: Map<string, Times>): Concern | null {
  const [slowest] = [...stations]
    .filter(([key, { count }]) => key !== UNKNOWN && count >= ENOUGH_TIMED)
    .sort(([, left], [, right]) => (right.p90Seconds ?? 0) - (left.p90Seconds ?? 0));
  if (!slowest || !isClearlySlower(slowest[1].p90Seconds ?? 0, total.p90Seconds ?? 0)) return null;
  const [key, { p90Seconds, withinGoal }] = slowest;
  const hasSlowerFew = [...stations].some(
    ([other, times]) => other !== UNKNOWN && (times.p90Seconds ?? 0) > (p90Seconds ?? 0),
  );
  const among = hasSlowerFew ? ` of the stations with ${ENOUGH_TIMED} calls or more` : "";
  return {
    subject: labelOf("station", key),
    href: view.link("/operations", view.filter, { by: "station" }),
    words:
      withinGoal === null
        ? `is the slowest to arrive${among}: 9 in 10 of its calls were reached within ${formatSeconds(p90Seconds)}, compared with ${formatSeconds(total.p90Seconds)} for all stations.`
        : `met your ${formatSeconds(responseGoalIn(view.settings))} response goal on ${formatShare(withinGoal)} of its calls, compared with ${formatShare(total.withinGoal)} for all stations.`,
  };
}

export function responseSummary(view: View, { step, sparkOf }: Sparks): { tile: Tile; concern: Concern | null } | null {
  const { store, filter, spans } = view;
  const timed = timedCalls(store, filter, [step, "station"]);
  const { total } = timed;
  if (total.count === 0) return null;
  const isCompared = spans?.isWhole && standingAcross(spans.break, filter) !== "withheld";
  const before = isCompared ? timedCalls(store, during(filter, spans.before), []).total : null;
  const trend = [...timed.by(step)].map(
    ([key, times]) => [key, times.count > FEW_CALLS ? times.p90Seconds : null] as const,
  );
  const spark = sparkOf("Response time", new Map(trend), null);
  return {
    tile: {
      label: "Response time",
      value: formatSeconds(total.p90Seconds),
      href: view.link("/operations"),
      spark: (spark?.values.filter(Boolean).length ?? 0) >= 3 ? spark : undefined,
      lines: [
        total.count <= FEW_CALLS
          ? `From only ${counted(total.count, "call")}`
          : "9 in 10 calls were reached in this time or less",
        before && before.count > FEW_CALLS && `${formatSeconds(before.p90Seconds)} a year earlier`,
      ],
    },
    concern: laggingStation(view, total, timed.by("station")),
  };
}
