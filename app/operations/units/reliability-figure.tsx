import type { ReactNode } from "react";
import { Figure } from "@/app/_components/figures/figure";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Link } from "@/app/_components/page/link";
import { exploreLink } from "@/app/_view/drill";
import type { View } from "@/app/_view/view";
import {
  inOwnArea,
  reliability,
  RELIABILITY_METHOD,
  reliabilityFinding,
  reliabilityGrid,
  reliabilityNotes,
} from "@/lib/stats/questions/reliability";

export function ReliabilityFigure({ view }: { view: View }): ReactNode {
  const [answer, filter] = [reliability(view.store, view.filter), inOwnArea(view.filter)];
  if (answer.rows.length === 0)
    return (
      answer.stationsWithoutUnit > 1 && (
        <ForAdministrators>
          <p className="source">
            To see how often a station’s own unit arrives first, and who covers for it,{" "}
            <Link href="/settings/units">give each unit its station</Link>.
          </p>
        </ForAdministrators>
      )
    );
  return (
    <Figure
      title={reliabilityFinding(answer)}
      caption={`Station reliability. ${answer.caption}.`}
      note={reliabilityNotes(answer)}
      method={RELIABILITY_METHOD}
      explore={exploreLink(view, filter, { by: "first-unit", split: "station" })}
      grid={reliabilityGrid(answer, ({ key }, units) =>
        view.link("/incidents", { ...filter, station: [key], "first-unit": units }),
      )}
      isMadeUp={view.store.isDemo}
    />
  );
}
