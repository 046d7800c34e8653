import type { ReactNode } from "react";
import { Link } from "@/app/_components/page/link";
import type { View } from "@/app/_view/view";
import { nameOf } from "@/lib/stats/figures/exploration";
import { slowerThan, type Objectives } from "@/lib/stats/questions/objectives/objectives";
import { objectiveNote, verdictOf, yearName, type ObjectiveLine } from "@/lib/stats/questions/objectives/words";
import { counted, formatCount, formatSeconds, formatShare } from "@/lib/text/numbers";

export const MOST_YEARS = 5;

export function callsLink(
  view: View,
  { by }: Objectives,
  { row, year, area }: ObjectiveLine,
  which: "all" | "missed",
): string {
  const filter = { ...view.filter, year: [year.key], ...(by && area && { [by]: [area.key] }) };
  const slower = slowerThan(filter, row.objective, which === "all" ? 0 : row.objective.seconds);
  return view.link("/incidents", slower, { sort: "response" });
}

function YearCell({ view, answer, line }: { view: View; answer: Objectives; line: ObjectiveLine }): ReactNode {
  return (
    <td data-met={line.isMet}>
      <strong>{formatShare(line.shareMet)}</strong> <span>{verdictOf(line)}</span>
      <p>{line.p90Seconds === null ? "Over 10% never had them" : `90% within ${formatSeconds(line.p90Seconds)}`}</p>
      <p>
        {line.missed > 0 ? (
          <Link href={callsLink(view, answer, line, "missed")}>{formatCount(line.missed)} missed</Link>
        ) : (
          "None missed"
        )}{" "}
        of <Link href={callsLink(view, answer, line, "all")}>{counted(line.calls, "call")}</Link>
      </p>
    </td>
  );
}

/** The latest year comes first, so that it is the one in sight on a phone. */
export function ObjectivesTable({ view, answer }: { view: View; answer: Objectives }): ReactNode {
  const { by, rows } = answer;
  const years = answer.years.slice(-MOST_YEARS).reverse();
  return (
    <div className="table-scroll whole objectives" role="group" aria-label="Objectives by year" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {years.map((year) => (
              <th key={year.key} scope="col">
                {yearName(year)}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map((row) => (
          <tbody key={row.key}>
            <tr>
              <th scope="rowgroup" colSpan={years.length + 1}>
                <div>
                  {row.label}
                  {objectiveNote(row) && <p>{objectiveNote(row)}</p>}
                </div>
              </th>
            </tr>
            {(row.calls > 0 ? [null, ...row.areas] : []).map((area) => (
              <tr key={area?.key ?? ""}>
                <th scope="row">{area && by ? nameOf(by, area) : "Whole department"}</th>
                {years.map((year) => {
                  const own = (area ?? row).years[year.key];
                  return own ? (
                    <YearCell key={year.key} view={view} answer={answer} line={{ row, year, area, ...own }} />
                  ) : (
                    <td key={year.key}>
                      <p>No call to judge</p>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
