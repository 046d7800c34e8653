import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Store } from "@/db/store";
import { parsePeriod, periodsWithRecords } from "@/lib/report/period";
import { shownStore } from "@/lib/server/stores";
import { coverageOf } from "@/lib/stats/query/coverage";
import { parametersOf, parseFilter, type Parameters } from "@/lib/stats/query/filter";
import { grant, GRANT_METHOD, grantFilter, grantGrid } from "@/lib/stats/questions/grant";
import { Figure } from "../../_components/figures/figure";
import type { PageProps } from "../../_view/page-of";
import { hrefOf, searchParameters } from "../../_view/view";
import { LinkMenu } from "../controls";
import { DepartmentMenu, openingPeriod, reportPage } from "../report-page";

export const metadata: Metadata = { title: "Grant table" };

function grantTable(store: Store, parameters: Parameters): ReactNode {
  const { department } = parseFilter({ department: parameters.department });
  const coverage = coverageOf(store, { department });
  const { label: year } = (!parameters.year && openingPeriod(coverage, 1)) || parsePeriod({ year: parameters.year }, 1);
  const answer = grant(store, Number(year), department);
  const years = periodsWithRecords(coverage, 1).filter(({ kind }) => kind === "year");
  return (
    <>
      <div className="toolbar start">
        <LinkMenu
          label="Latest year"
          current={year}
          options={years.map(({ label }) => ({
            label,
            group: "Years",
            href: hrefOf("/report/grant", { year: label, department: parameters.department }),
          }))}
        />
        <DepartmentMenu store={store} path="/report/grant" own={{ year }} department={department} />
      </div>
      <Figure
        title={`Call volume, ${answer.years.at(-1)} to ${year}`}
        caption="Click a figure for its records."
        note={answer.notes.join(" ")}
        grid={grantGrid(answer, ({ key }, own) =>
          hrefOf("/incidents", parametersOf(grantFilter(key, own, department))),
        )}
        isMadeUp={store.isDemo}
        className="grant"
      />
      <p className="source">{GRANT_METHOD}</p>
    </>
  );
}

export default async function GrantPage({ searchParams }: PageProps): Promise<ReactNode> {
  const [parameters, store] = [searchParameters(await searchParams), await shownStore()];
  return reportPage("/report/grant", () => grantTable(store, parameters));
}
