import type { ReactNode } from "react";
import { DISPATCH_POLICY } from "@/lib/codes/dispatch/classes";
import { RISK_DEFINITIONS } from "@/lib/codes/dispatch/risk";
import { labelOf } from "@/lib/stats/query/dimensions";
import { ownFires } from "@/lib/stats/query/filter";
import { RANKED_BY, ranking } from "@/lib/stats/figures/ranking";
import { formatShare } from "@/lib/text/numbers";
import { RankingFigure } from "../_components/figures/ranking-figure";
import type { View } from "../_view/view";

/** Fires by the dispatch policy's split of properties into residential and high-risk. */
export function RiskFigure({ view }: { view: View }): ReactNode {
  const filter = ownFires(view.filter);
  const risks = ranking(view.store, filter, "risk", view.spans, { ...RANKED_BY.calls, header: "Fires" });
  const shareAt = (key: string): number => risks.rows.find((row) => row.key === key)?.share ?? 0;
  if (shareAt("residential") + shareAt("high-risk") === 0) return null;
  return (
    <div className="with-panel">
      <RankingFigure
        view={view}
        filter={filter}
        ranking={risks}
        what="fires"
        title={`Houses had ${formatShare(shareAt("residential"))} of fires. Apartments and other high-risk buildings had ${formatShare(shareAt("high-risk"))}`}
        link={({ key }) => view.link("/properties", { ...view.filter, risk: [key] })}
      />
      <section className="panel" aria-label="How dispatchers sort properties">
        <h2>How dispatchers sort properties</h2>
        {Object.entries(RISK_DEFINITIONS).map(([key, definition]) => (
          <p key={key}>
            <strong>{labelOf("risk", key)}.</strong> {definition}
          </p>
        ))}
        <p className="source">Based on {DISPATCH_POLICY}. An AI model sorted the property uses into the two groups.</p>
      </section>
    </div>
  );
}
