import type { ReactNode } from "react";
import { context, departmentsGrid, mixFinding, mixGrid, type MixRow } from "@/lib/stats/questions/context";
import { splitKeys } from "@/lib/text/key-list";
import { formatShare } from "@/lib/text/numbers";
import { RankedBars } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { colorOfFilter } from "../_view/color";
import { exploreLink } from "../_view/drill";
import type { View } from "../_view/view";

/** The mix beside the national one, and the departments side by side. */
export function ContextFigures({ view }: { view: View }): ReactNode {
  const { store, filter } = view;
  const { caption, source, rows, departments } = context(store, view.coverage, filter);
  const link = ({ key }: MixRow): string => view.link("/incident-types", { ...filter, series: splitKeys(key) });
  return (
    <>
      {rows.length > 0 && (
        <Figure
          title={mixFinding(rows)}
          caption={`Your mix of calls beside the nation’s. ${caption}.`}
          legend={[{ label: "National share, 2019", mark: "tick" }]}
          note="A department’s mix depends mostly on whether it runs EMS."
          method={`The national figures are from the ${source}.`}
          explore={exploreLink(view, filter, { by: "series" })}
          grid={mixGrid(rows, link)}
          isMadeUp={store.isDemo}
        >
          <RankedBars
            headers={["Here", "Nationally"]}
            bars={rows.map((row) => ({
              label: row.label,
              value: row.share ?? 0,
              mark: row.nationalShare,
              figures: [formatShare(row.share), `${Math.round(row.nationalShare * 100)}%`],
              color: colorOfFilter({ series: splitKeys(row.key) }),
              href: link(row),
            }))}
          />
        </Figure>
      )}
      {departments.length > 0 && (
        <Figure
          title="The departments side by side"
          caption={`${caption}.`}
          note="If two of these are one department, join them in Settings."
          method="“Calls a year” is worked out from the days that each department’s records cover."
          explore={exploreLink(view, filter, { by: "department" })}
          grid={departmentsGrid(departments, ({ key }) => view.link("/", { ...filter, department: [key] }))}
          isMadeUp={store.isDemo}
          className="wide"
        />
      )}
    </>
  );
}
