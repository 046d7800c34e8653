import type { ReactNode } from "react";
import { extentOf } from "@/lib/stats/query/coverage";
import { training } from "@/lib/stats/questions/training/training";
import { Link } from "../_components/page/link";
import { topicLink } from "../_view/drill";
import type { View } from "../_view/view";

const SHOWN = 3;
/** In fewer days of records, everything is rare. */
const FEWEST_DAYS = 90;

/** Judged on all dates and types, as the training page opens: one year says little about a rare call. */
export function TrainingNeeds({ view }: { view: View }): ReactNode {
  const { department, station, shift } = view.filter;
  const filter = { department, station, shift, ...extentOf(view.coverage.spans) };
  const { rows, daysCovered } = training(view.store, view.coverage, filter);
  const urgent = rows.filter(({ group }) => group === "drill first" || group === "confirm the hazard");
  if (urgent.length === 0 || daysCovered < FEWEST_DAYS) return null;
  const href = view.link("/training", filter);
  return (
    <section className="block">
      <h2>What to drill first</h2>
      <ol className="needs">
        {urgent.slice(0, SHOWN).map(({ key, label, reason }) => (
          <li key={key}>
            <Link href={topicLink(view, filter, key)}>{label}</Link>
            <p>{reason}</p>
          </li>
        ))}
      </ol>
      <p className="more">
        <Link href={href}>All training topics</Link> ·{" "}
        <Link href={view.link("/training/plan", { department, shift })}>Twelve-month plan</Link>{" "}
        <small>An AI model rated how severe each topic is. You can change the ratings.</small>
      </p>
    </section>
  );
}
