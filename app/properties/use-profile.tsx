// What a planner needs to know of one property use.
import type { ReactNode } from "react";
import { readPropertyCounts } from "@/db/property-counts";
import { extentOf } from "@/lib/stats/query/coverage";
import { captionOf, ownFires, undated, type Filter } from "@/lib/stats/query/filter";
import { prevention, STEPS_NOTE } from "@/lib/stats/questions/prevention";
import { season, seasonOfCallsFinding } from "@/lib/stats/figures/season";
import { callsByHour, HOURS, hoursFinding, week } from "@/lib/stats/questions/week";
import { formatHour } from "@/lib/stats/query/dimensions";
import { gridOf } from "@/lib/text/grid";
import { formatCount, formatRate, sum } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { ActionForm } from "../_components/forms/action-form";
import { ForAdministrators } from "../_components/forms/rights";
import { TrendChart } from "../_components/charts/lazy";
import type { Step } from "../_components/charts/trend-chart";
import { Figure } from "../_components/figures/figure";
import { Link } from "../_components/page/link";
import { TrendFigure } from "../_components/figures/trend-figure";
import { colorOfFilter } from "../_view/color";
import { exploreLink } from "../_view/drill";
import type { View } from "../_view/view";
import { savePropertyCount } from "./actions";

export function Steps({ view, property }: { view: View; property: string }): ReactNode {
  const [target] = prevention(view.store, view.coverage, view.filter).rows;
  return (
    <section className="panel" aria-label="Prevention">
      <h2>Prevention here</h2>
      {target?.steps.map(({ key, label, advice, calls, count }) => (
        <p key={key}>
          <strong>{label}.</strong> {advice}{" "}
          <Link
            href={view.link("/incidents", {
              ...view.filter,
              step: key,
              excludeAidGiven: true,
            })}
          >{`${upperFirst(calls)}: ${formatCount(count)}`}</Link>
          .
        </p>
      ))}
      {!target?.steps.length && <p>These calls don’t point to any one prevention step.</p>}
      <h3>Fires per 1,000 properties</h3>
      {target?.rate != null && (
        <p>
          <strong>{formatRate(target.rate)}</strong> fires a year for each 1,000 of these properties.
        </p>
      )}
      <ActionForm action={savePropertyCount} className="inline">
        <input type="hidden" name="property" value={property} />
        <label className="check">
          How many of these do you protect?
          <input
            name="properties"
            inputMode="numeric"
            size={6}
            defaultValue={readPropertyCounts(view.store).get(property) ?? ""}
          />
        </label>
        <button>Save</button>
      </ActionForm>
      <ForAdministrators>
        <p className="source">
          Or <Link href="/settings/areas#properties">import a list of properties</Link>.
        </p>
      </ForAdministrators>
      <p className="source">{STEPS_NOTE}</p>
    </section>
  );
}

function Columns({
  view,
  filter,
  title,
  dimension,
  steps,
}: {
  view: View;
  filter: Filter;
  title: string;
  dimension: "month" | "hour";
  steps: Step[];
}): ReactNode {
  return (
    <Figure
      title={title}
      caption={`Fires by ${dimension}. ${captionOf(filter)}.`}
      explore={exploreLink(view, filter, { by: dimension })}
      grid={gridOf(
        steps,
        [
          [upperFirst(dimension), "text", (step) => step.label, { isInOrder: true }],
          ["Fires", "count", (step) => step.value],
        ],
        { links: ({ href }) => (href ? { 0: href } : undefined) },
      )}
      isMadeUp={view.store.isDemo}
    >
      <TrendChart steps={steps} color={colorOfFilter(filter)} isColumns height={220} />
    </Figure>
  );
}

/** One year holds too few fires to show a season, an hour or a trend, so those rest on all dates. */
export function UseProfile({ view }: { view: View }): ReactNode {
  const filter = { ...undated(ownFires(view.filter)), ...extentOf(view.coverage.spans) };
  const months = season(view.store, view.coverage, filter);
  const hours = callsByHour(week(view.store, filter));
  const link = (keys: Filter): string => view.link("/incidents", { ...filter, ...keys });
  return (
    <div className="pair">
      {months.some(({ calls }) => calls) && (
        <>
          <TrendFigure view={view} filter={filter} period="year" what="fires" height={220} />
          <Columns
            view={view}
            filter={filter}
            dimension="month"
            title={seasonOfCallsFinding(months, "fires")}
            steps={months.map(({ label, calls, keys }) => ({
              label,
              value: calls,
              href: calls ? link({ month: keys }) : undefined,
            }))}
          />
        </>
      )}
      {sum(hours) > 0 && (
        <Columns
          view={view}
          filter={filter}
          dimension="hour"
          title={hoursFinding(hours, "fires")}
          steps={HOURS.map((hour) => ({
            label: formatHour(hour),
            value: hours[hour] ?? 0,
            href: link({ hour: [String(hour)] }),
          }))}
        />
      )}
    </div>
  );
}
