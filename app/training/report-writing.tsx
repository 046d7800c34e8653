import type { ReactNode } from "react";
import { coveredBy, extentOf } from "@/lib/stats/query/coverage";
import { openingSpan } from "@/lib/stats/query/relative-dates";
import type { Filter } from "@/lib/stats/query/filter";
import { flags } from "@/lib/stats/questions/quality";
import { formatSpan, overlapOf } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { Link } from "../_components/page/link";
import type { View } from "../_view/view";

const SHOWN = 3;

/** The most frequent coding faults of the filter's latest twelve months: older habits may have been fixed. */
export function ReportWriting({ view, filter }: { view: View; filter: Filter }): ReactNode {
  const latest = openingSpan(view.coverage);
  const days = extentOf(overlapOf(coveredBy(view.coverage, filter), latest ? [latest] : []));
  const recent = { ...filter, ...days };
  const faults = flags(view.store, recent)
    .rows.filter(({ flagged }) => flagged)
    .slice(0, SHOWN);
  if (faults.length === 0) return null;
  return (
    <section className="block" aria-label="Report writing">
      <h2>Report writing</h2>
      <p className="source">The most frequent coding faults{days && `, ${formatSpan(days)}`}.</p>
      <ol className="needs">
        {faults.map(({ key, label, lesson, flagged }) => (
          <li key={key}>
            <Link href={view.link("/incidents", { ...recent, check: key })}>{label}</Link>
            <p>
              {counted(flagged ?? 0, "record")}. {lesson}
            </p>
          </li>
        ))}
      </ol>
      <p className="more">
        <Link href={view.link("/quality", recent)}>All checks, by station and shift</Link>
      </p>
    </section>
  );
}
