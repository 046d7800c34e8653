import type { ReactNode } from "react";
import { recordHref } from "@/app/_components/tables/records-preview";
import { describeReview, shiftLabel, type Plan, type ShiftDrill } from "@/lib/stats/questions/plan/plan";
import { formatDay, formatMonth } from "@/lib/text/calendar";
import { Link } from "../../_components/page/link";
import { topicLink } from "../../_view/drill";
import type { View } from "../../_view/view";

/** More rows than this print in smaller type, to stay on one page. */
const MOST_ROOMY_ROWS = 28;

function Status({ drill: { shift, status, heldOn } }: { drill: ShiftDrill }): ReactNode {
  return (
    <span className={`drill-status ${status}`}>
      <span aria-hidden className="drill-box">
        {heldOn ? "✓" : status === "overdue" && "!"}
      </span>
      {shift !== null && `${shiftLabel(shift)} `}
      <span className="drill-words">
        {heldOn ? `done ${formatDay(heldOn).replace(/,.*/, "")}` : (status !== "planned" || shift === null) && status}
      </span>
    </span>
  );
}

export function PlanTable({ view, plan: { rows } }: { view: View; plan: Plan }): ReactNode {
  const { department } = view.filter;
  return (
    <table className={rows.length > MOST_ROOMY_ROWS ? "plan long" : "plan"} aria-label="Drills by month">
      <thead>
        <tr>
          <th scope="col">Month</th>
          <th scope="col">Drill and skills</th>
          <th scope="col">Calls to review</th>
          <th scope="col">
            Status<span className="drill-key"> (✓ done, ! overdue)</span>
          </th>
        </tr>
      </thead>
      {[...new Set(rows.map(({ month }) => month))].map((month) => (
        <tbody key={month}>
          {rows
            .filter((row) => row.month === month)
            .map(({ key, topic, label, skills, season, review, shifts }, index, peers) => (
              <tr key={key}>
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={peers.length}>
                    {formatMonth(month)}
                  </th>
                )}
                <td>
                  <Link href={topicLink(view, { department }, topic)}>
                    <strong>{label}</strong>
                  </Link>
                  . {skills}. {season && <em>{season}</em>}
                </td>
                <td className="plan-review">
                  {review.map((call) => (
                    <Link key={call.id} href={recordHref(call)}>
                      {describeReview(call)}
                    </Link>
                  ))}
                </td>
                <td className="plan-held">
                  {shifts.map((drill) => (
                    <Status key={drill.shift} drill={drill} />
                  ))}
                </td>
              </tr>
            ))}
        </tbody>
      ))}
    </table>
  );
}
