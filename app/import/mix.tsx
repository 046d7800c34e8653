import type { ReactNode } from "react";
import type { MixRow } from "@/lib/import/result/mix";
import { counted, formatCount, formatShare, shareOf, sum } from "@/lib/text/numbers";

/** The files' calls by kind, for the user to hold against what they know. */
export function Mix({ rows }: { rows: MixRow[] }): ReactNode {
  const [total, most] = [sum(rows.map(({ calls }) => calls)), Math.max(...rows.map(({ calls }) => calls))];
  if (total === 0) return null;
  return (
    <table className="mix">
      <caption>
        <h3>
          {counted(total, "call")}
          {rows.some(({ series }) => series !== null) ? ", by type" : ", as dispatched"}
        </h3>
      </caption>
      <tbody>
        {rows.map(({ series, label, calls }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{formatCount(calls)}</td>
            <td>{formatShare(shareOf(calls, total))}</td>
            <td aria-hidden="true">
              <span
                style={{
                  width: `${(100 * calls) / most}%`,
                  background: series ? `var(--series-${series})` : "var(--bar-unknown)",
                }}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
