import type { ReactNode } from "react";
import { totalOf } from "@/lib/stats/query/breakdown";
import type { Filter } from "@/lib/stats/query/filter";
import type { Measures } from "@/lib/stats/query/measures";
import { recordRows, incidentsGrid, type RecordRow } from "@/lib/stats/questions/incidents";
import { counted } from "@/lib/text/numbers";
import type { View } from "../../_view/view";
import { DataTable } from "./data-table";
import { Link } from "../page/link";

export function recordHref({ id }: Pick<RecordRow, "id">): string {
  return `/incidents/${id}`;
}

/** "9,998 calls and 2 exposures". */
export function recordCount({ calls, exposures }: Measures): string {
  return exposures > 0 ? `${counted(calls, "call")} and ${counted(exposures, "exposure")}` : counted(calls, "call");
}

/** The latest few records under a filter, and the way to all of them. */
export function RecordsPreview({ view, filter = view.filter }: { view: View; filter?: Filter }): ReactNode {
  const { rows, next } = recordRows(view.store, filter, { sort: "alarm", isDescending: true, size: 10 });
  const title = next === null ? "The records" : "The latest records";
  return (
    <section className="block">
      <h2>{title}</h2>
      <DataTable grid={incidentsGrid(rows, recordHref)} label={title} className="records" />
      <p className="more">
        <Link href={view.link("/incidents", filter)}>
          Sort, search or download: {recordCount(totalOf(view.store, filter))}
        </Link>
      </p>
    </section>
  );
}
