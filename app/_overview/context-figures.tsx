import type { ReactNode } from "react";
import { context, departmentsGrid, mixFinding, mixGrid, type MixRow } from "@/lib/stats/questions/context";
import { splitKeys } from "@/lib/text/key-list";
import { formatShare } from "@/lib/text/numbers";
import { RankedBars } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { colorOfFilter } from "../_view/color";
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
          caption={`${caption}. A tick marks the national share, which turns largely on whether a department runs EMS. Source: ${source}.`}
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
          title={`${departments[0]?.label} ran the most calls`}
          caption={`The largest departments side by side. ${caption}. Calls a year allow for the days that each one’s records cover. If two of these are one department, join them in Settings.`}
          grid={departmentsGrid(departments, ({ key }) => view.link("/", { ...filter, department: [key] }))}
          isMadeUp={store.isDemo}
          className="wide"
        />
      )}
    </>
  );
}
