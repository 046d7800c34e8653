import type { ReactNode } from "react";
import { COUNT_MEANINGS, COUNT_NAMES } from "@/lib/import/result/counts";
import type { ImportResult } from "@/lib/import/run";
import { formatSpan } from "@/lib/text/calendar";
import { counted, formatCount, formatDollars, sum } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { Mix } from "./mix";

interface ResultProps {
  result: ImportResult;
  /** In a preview, the choice of removing the absent calls. */
  removal?: { isAsked: boolean; onChange(isAsked: boolean): void };
}

/** What became of each row, or in a preview what would. */
export function Result({ result, removal }: ResultProps): ReactNode {
  const { rows, dates, rejections, rejected, importId, sources, absent, isNothingNew } = result;
  // A preview puts its questions with their buttons.
  const asked = removal ? sources.flatMap(({ table }) => [...(table?.questions ?? []), ...(table?.missing ?? [])]) : [];
  const warnings = result.warnings.filter((warning) => !asked.some(({ text }) => warning.endsWith(text)));
  return (
    <>
      <p>
        {counted(rows, "row")}
        {dates && `, with calls from ${formatSpan(dates)}`}.
        {result.loss !== null && ` They report a total loss of ${formatDollars(result.loss)}.`}
        {isNothingNew && " You already have everything in it, so nothing changes."}
      </p>
      {result.mix && <Mix rows={result.mix} />}
      {result.mix && sum(result.mix.map(({ calls }) => calls)) < rows && (
        <p className="source">
          There are fewer calls than rows. An exposure, an extra row for the same call, or a row that is left out is not
          counted as a call.
        </p>
      )}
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
      {removal && absent > 0 && (
        <label className="check">
          <input
            type="checkbox"
            checked={removal.isAsked}
            onChange={({ target }) => removal.onChange(target.checked)}
          />
          Remove the {counted(absent, "stored call")} that this file does not have
        </label>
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
          {isNothingNew ? (
            <p>An earlier import rejected the same rows. You can download them under Past imports.</p>
          ) : importId === null ? (
            <p>After the import you can download them all, fix them and import them again.</p>
          ) : (
            <a href={`/api/imports/${importId}/rejected`} download>
              Download them, to fix and import again
            </a>
          )}
        </details>
      )}
    </>
  );
}
