import type { ReactNode } from "react";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { FIRE_SERIES, MEDICAL_SERIES } from "@/lib/codes/placement";
import { UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { undated, type Filter } from "@/lib/stats/query/filter";
import { seasonsIn } from "@/lib/stats/query/relative-dates";
import { ranked, stats } from "@/lib/stats/questions/stats";
import { trendFrame, usualPeriod } from "@/lib/stats/questions/trend";
import { Link } from "../_components/page/link";
import { exploreLink, type ExploreQuestion } from "../_view/drill";
import { spanValue } from "../_view/filter-controls";
import type { View } from "../_view/view";
import type { Offer } from "./choices";

type Suggestion = [label: string, question: ExploreQuestion & { dates?: string }, filter: Filter];

/** First questions that these records can answer. Each starts from the page's dates and department alone. */
function suggestionsFor(view: View, { measures, dimensions }: Offer): Suggestion[] {
  const { store, coverage } = view;
  const { from, to, department } = view.filter;
  const base = { from, to, department };
  const has = (name: DimensionName): boolean => dimensions.some(({ key }) => key === name);
  const busiest = (name: DimensionName): string[] =>
    ranked(has(name) ? stats(store, base, name).rows : [], ({ calls }) => calls)
      .map(({ key }) => key)
      .filter((key) => key !== UNKNOWN);
  const what = has("kind") ? "kind" : "weekday";
  const step = usualPeriod(trendFrame(store, coverage, base));
  const [stations, series, kinds] = [busiest("station"), busiest("series"), busiest("kind")];
  const seasons = seasonsIn(coverage, 12);
  const startsIn = (month: string, before = "9"): (typeof seasons)[number] | undefined =>
    seasons.find((season) => season.from.slice(5, 7) === month && season.from < before);
  const summer = startsIn("06");
  const winter = summer && startsIn("12", summer.from);
  const firesAndEms: Suggestion | false = series.includes(MEDICAL_SERIES)
    ? series.includes(FIRE_SERIES) && [
        "Fires and EMS together",
        { by: step, split: "series" },
        { ...base, series: [FIRE_SERIES, MEDICAL_SERIES] },
      ]
    : kinds.includes("medical") &&
      FIRE_KINDS.some((kind) => kinds.includes(kind)) && [
        "Fires and EMS together",
        { by: "kind" },
        { ...base, kind: [...FIRE_KINDS, "medical"] },
      ];
  const all: (Suggestion | false | undefined)[] = [
    busiest("shift").length > 1 && ["Rank the shifts", { by: "shift" }, base],
    stations.length > 1 && [
      "Two stations side by side",
      { by: what, split: "station" },
      { ...base, station: stations.slice(0, 2) },
    ],
    summer &&
      winter && [
        "Summer against winter",
        { by: what, against: spanValue(winter) },
        { ...base, from: summer.from, to: summer.to },
      ],
    firesAndEms,
    ["Last week, day by day", { by: "day", against: "previous", dates: "last-week" }, undated(base)],
    has("hour") && ["When are we busiest?", { by: "weekday", split: "hour" }, base],
    measures.includes("response") &&
      stations.length > 1 && ["Response time by station", { measure: "response", by: "station" }, base],
    measures.includes("loss") &&
      has("property-group") && ["Where is the loss?", { measure: "loss", by: "property-group" }, base],
  ];
  return all.filter((each) => !!each);
}

export function Suggestions({ view, offer }: { view: View; offer: Offer }): ReactNode {
  return (
    <nav className="tabs suggestions" aria-label="Questions to try">
      <span>Try</span>
      {suggestionsFor(view, offer).map(([label, question, filter]) => (
        <Link key={label} href={exploreLink(view, filter, question)}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
