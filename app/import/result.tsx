import type { ReactNode } from "react";
import { COUNT_MEANINGS, COUNT_NAMES } from "@/lib/import/result/counts";
import type { ImportResult } from "@/lib/import/run";
import { formatSpan } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";

/** What became of each row, or in a preview what would. */
export function Result({ result }: { result: ImportResult }): ReactNode {
  const { rows, dates, warnings, rejections, rejected, importId, sources } = result;
  return (
    <>
      <p>
        {counted(rows, "row")}
        {dates && `, with calls from ${formatSpan(dates)}`}.
      </p>
      <ul className="tiles counts">
        {COUNT_NAMES.map((name) => (
          <li key={name} data-zero={result[name] === 0}>
            <span className="tile-label">{upperFirst(name)}</span>{" "}
            <span className="tile-value">{formatCount(result[name])}</span>
            <p>{COUNT_MEANINGS[name]}</p>
          </li>
        ))}
      </ul>
      {warnings.length > 0 && (
        <ul className="notice warnings" aria-label="Notes">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      {rejected > 0 && (
        <details open={rejected <= 5} className="rejections">
          <summary>Why {counted(rejected, "row is", "rows are")} rejected</summary>
          <ul tabIndex={0} aria-label="Rejected rows">
            {rejections.map(({ file, line, reason }, index) => (
              <li key={index}>
                {sources.length > 1 ? `${file}, line` : "Line"} {line}: {reason}
              </li>
            ))}
          </ul>
          {importId === null ? (
            <p>After the import you can download them all, mend them and import them again.</p>
          ) : (
            <a href={`/api/imports/${importId}/rejected`} download>
              Download them, to mend and import again
            </a>
          )}
        </details>
      )}
    </>
  );
}
