import type { ReactNode } from "react";
import { dimensionOf, type DimensionName } from "@/lib/stats/query/dimensions";
import {
  FEW_CALLS,
  INTERVALS,
  leftOutOf,
  responseGrid,
  response,
  type ResponseTimes,
  type TimesRow,
} from "@/lib/stats/questions/response";
import { nameOf } from "@/lib/stats/figures/exploration";
import { timesHeading } from "@/lib/stats/figures/headings";
import { storedKeys, isRecorded, stats } from "@/lib/stats/questions/stats";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatSeconds, formatShare } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { RankedBars, TrendChart } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Link } from "../_components/page/link";
import { NoFigure, MissingColumn, Notice } from "../_components/page/notice";
import { Tiles } from "../_components/figures/tiles";
import { ChoiceTabs } from "../_view/choice";
import { colorOf, colorOfFilter } from "../_view/color";
import { exploreLink } from "../_view/drill";
import { choiceOf, type View } from "../_view/view";
import { objectivesIn } from "@/db/objectives";
import { INTERVAL_TERMS, type Interval } from "@/lib/stats/query/drill-filters/times";
import { INTERVAL_CHOICES } from "@/lib/stats/questions/objectives/names";
import { UrgencyTabs } from "./urgency-tabs";

const SPLITS: DimensionName[] = ["station", "series", "type", "shift", "district", "priority", "month", "hour"];
const MOST_BARS = 12;

function timeWords(interval: Interval): string {
  return `${INTERVAL_TERMS[interval].words} time`;
}

interface Props {
  view: View;
  times: ResponseTimes;
}

function ByFigure({ view, times, by, splits }: Props & { by: DimensionName; splits: DimensionName[] }): ReactNode {
  const { rows, goalSeconds, interval } = times;
  const link = ({ key }: TimesRow): string =>
    view.link("/incidents", { ...view.filter, [by]: [key], response: "timed" }, { sort: "response" });
  const isFew = ({ count }: TimesRow): boolean => count <= FEW_CALLS;
  const slowestFirst = rows.toSorted(
    (left, right) => Number(isFew(left)) - Number(isFew(right)) || (right.p90Seconds ?? 0) - (left.p90Seconds ?? 0),
  );
  const isInOrder = by === "month" || by === "hour";
  const shown = isInOrder ? rows.slice(-24) : slowestFirst.slice(0, MOST_BARS);
  const timed = rows.map((row) => ({
    key: row.key,
    label: nameOf(by, row),
    seconds: row.p90Seconds ?? 0,
    calls: row.count,
  }));
  return (
    <Figure
      title={timesHeading(timed, by, timeWords(interval))}
      caption={[
        `On 90% of calls, the time was this or less. ${times.caption}.`,
        shown.length < rows.length && `The ${isInOrder ? "latest" : "slowest"} ${shown.length} of ${rows.length}.`,
      ]}
      legend={[
        goalSeconds !== null && { label: `Your goal, ${formatSeconds(goalSeconds)}`, mark: "tick" },
        shown.some(isFew) && { label: `* ${FEW_CALLS} calls or fewer`, mark: "none" },
      ]}
      explore={interval === "response" ? exploreLink(view, view.filter, { measure: "response", by }) : undefined}
      grid={responseGrid(times, by, link)}
      isMadeUp={view.store.isDemo}
      controls={
        <ChoiceTabs
          view={view}
          label="By"
          name="by"
          choices={splits.map((name) => [name, dimensionOf(name).title])}
          current={by}
        />
      }
    >
      <RankedBars
        headers={["90%", "Median", "Calls", ...(goalSeconds ? ["Met goal"] : [])]}
        bars={shown.map((row) => ({
          label: nameOf(by, row) + (isFew(row) ? " *" : ""),
          value: row.p90Seconds ?? 0,
          mark: goalSeconds ?? undefined,
          figures: [
            formatSeconds(row.p90Seconds),
            formatSeconds(row.medianSeconds),
            formatCount(row.count),
            ...(goalSeconds ? [formatShare(row.withinGoal)] : []),
          ],
          color: colorOf(by, row.key, view.filter),
          href: link(row),
        }))}
      />
    </Figure>
  );
}

function DistributionFigure({
  view,
  times: { distribution, total, goalSeconds, interval, caption },
}: Props): ReactNode {
  const steps = distribution.map(({ fromSeconds, toSeconds, calls }) => ({
    label: toSeconds === null ? `${fromSeconds / 60}+` : String(fromSeconds / 60),
    range: `${formatSeconds(fromSeconds)} ${toSeconds === null ? "or more" : `to ${formatSeconds(toSeconds)}`}`,
    value: calls,
    href: view.link("/incidents", {
      ...view.filter,
      [`${interval}-seconds`]: `${Math.max(1, fromSeconds)}-${toSeconds ?? ""}`,
    }),
    mark:
      goalSeconds && Math.floor(goalSeconds / 60) * 60 === fromSeconds
        ? { label: `Goal, ${formatSeconds(goalSeconds)}`, at: (goalSeconds % 60) / 60 }
        : undefined,
  }));
  return (
    <Figure
      title={`Half of ${timeWords(interval)}s were ${formatSeconds(total.medianSeconds)} or less`}
      caption={`Calls by minutes of ${timeWords(interval)}. ${caption}.`}
      explore={interval === "response" ? exploreLink(view, view.filter, { measure: "median-response" }) : undefined}
      grid={gridOf(
        steps,
        [
          [upperFirst(timeWords(interval)), "text", (step) => step.range],
          ["Calls", "count", (step) => step.value],
        ],
        { links: ({ href }) => ({ 0: href }) },
      )}
      isMadeUp={view.store.isDemo}
    >
      <TrendChart steps={steps} color={colorOfFilter(view.filter)} isColumns height={260} />
    </Figure>
  );
}

function LeftOut({ view, times }: Props): ReactNode {
  const reasons = leftOutOf(times);
  if (reasons.length + times.withoutUnitTimes === 0) return null;
  return (
    <section className="panel" aria-label="Left out">
      <h2>Calls left out of these times</h2>
      <ul>
        {reasons.map(({ reason, words, calls }) => (
          <li key={reason}>
            <Link href={view.link("/incidents", { ...view.filter, response: reason })}>{counted(calls, "call")}</Link>:{" "}
            {words}
            {reason === "overLimit" && ` (${view.settings.responseLimitMinutes} minutes)`}
          </li>
        ))}
        {times.withoutUnitTimes > 0 && (
          <li>
            {counted(times.withoutUnitTimes, "call")}: no usable {timeWords(times.interval)}
          </li>
        )}
      </ul>
    </section>
  );
}

function ResponseTiles({ view, times: { total, goalSeconds, interval } }: Props): ReactNode {
  const within = (seconds: number | null): string =>
    view.link("/incidents", { ...view.filter, [`${interval}-seconds`]: `1-${seconds ?? ""}` }, { sort: "response" });
  const few = total.count <= FEW_CALLS && `From only ${counted(total.count, "call")}`;
  const objectives = objectivesIn(view.settings).length;
  const goal = goalSeconds
    ? {
        label: `Met the goal of ${formatSeconds(goalSeconds)}`,
        value: formatShare(total.withinGoal),
        href: within(goalSeconds),
        lines: ["Your objective for all calls"],
      }
    : {
        label: "Objectives",
        value: objectives > 0 ? `${objectives} set` : "None set",
        href: view.link("/operations/objectives"),
        lines: [objectives > 0 ? "See whether you met them" : "Set a time to hold these against"],
      };
  return (
    <Tiles
      tiles={[
        {
          label: "Median",
          value: formatSeconds(total.medianSeconds),
          href: within(total.medianSeconds),
          lines: ["Half of calls took this long or less", few],
        },
        {
          label: "90th percentile",
          value: formatSeconds(total.p90Seconds),
          href: within(total.p90Seconds),
          lines: ["9 in 10 calls took this long or less", few],
        },
        ...(interval === "response" ? [goal] : []),
        { label: "Calls timed", value: formatCount(total.count), href: within(null), lines: [] },
      ]}
    />
  );
}

export function ResponseFigures({ view }: { view: View }): ReactNode {
  const { store, filter } = view;
  const interval = choiceOf(view, "interval", INTERVALS);
  const isUncoded = !isRecorded(stats(store, filter, "series").rows);
  const [first = "month", ...others] = [...(isUncoded ? (["kind"] as const) : []), ...SPLITS].filter(
    (name) => name === "month" || name === "hour" || isRecorded(storedKeys(store, name)),
  );
  const by = choiceOf(view, "by", [first, ...others]);
  const times = response(store, filter, by, interval);
  const { hasTurnout, hasReceived } = view.unitData();
  const needsReceived = (each: Interval): boolean => each === "call-processing" || each === "total";
  const offered = INTERVALS.filter(
    (each) => each === interval || each === "response" || (needsReceived(each) ? hasReceived : hasTurnout),
  );
  const tabs = offered.length > 1 && (
    <ChoiceTabs
      view={view}
      label="Show"
      name="interval"
      choices={offered.map((each) => [each, INTERVAL_CHOICES[each].name])}
      current={interval}
    />
  );
  const title = `${upperFirst(timeWords(interval))}s`;
  if (times.total.count === 0) {
    return (
      <NoFigure title={title}>
        {interval !== "response" && tabs}
        {needsReceived(interval) ? (
          <MissingColumn what="time at which each call was received" column="a “Call received” column" />
        ) : interval !== "response" ? (
          <MissingColumn what="unit times" column="each unit’s dispatched, en route and arrived times" />
        ) : times.excluded.noArrival > 0 ? (
          <MissingColumn what="arrival times" column="an “Arrival time” column" />
        ) : (
          <Notice>No call here has a response time that counts.</Notice>
        )}
        <LeftOut view={view} times={times} />
      </NoFigure>
    );
  }
  return (
    <>
      <section className="block" aria-label={title}>
        <h2>{title}</h2>
        <p className="source">
          {upperFirst(timeWords(interval))} runs {INTERVAL_CHOICES[interval].runs}. Times are in minutes and seconds.
        </p>
        <div className="tab-rows">
          {tabs}
          <UrgencyTabs view={view} />
        </div>
        <ResponseTiles view={view} times={times} />
      </section>
      <div className="pair">
        <ByFigure view={view} times={times} by={by} splits={[first, ...others]} />
        <div>
          <DistributionFigure view={view} times={times} />
          <LeftOut view={view} times={times} />
        </div>
      </div>
    </>
  );
}
