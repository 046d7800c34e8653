import type { ReactNode } from "react";
import type { PastImport } from "@/lib/import/history/history";
import { summaryOf } from "@/lib/import/result/counts";
import { formatDay, formatSpan } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { ActionForm } from "../_components/forms/action-form";
import { undo } from "./actions";

function Entry({ past }: { past: PastImport }): ReactNode {
  const { id, files, importedAt, undoneAt, firstDate, lastDate, warnings, rejected, deleted } = past;
  const names = files.map(({ name }) => name).join(", ");
  return (
    <li className={undoneAt ? "undone" : undefined}>
      <div>
        <h3>
          {id}. {names} {undoneAt && <span className="tag">Undone {formatDay(undoneAt)}</span>}
        </h3>
        <p>
          {formatDay(importedAt)}: {counted(past.rows, "row")}; {summaryOf(past)}
          {deleted > 0 && `; ${counted(deleted, "stored record")} deleted`}.
          {firstDate && lastDate && ` Calls from ${formatSpan({ from: firstDate, to: lastDate })}.`}{" "}
          {rejected > 0 && (
            <a href={`/api/imports/${id}/rejected`} download>
              Download the {counted(rejected, "rejected row")}
            </a>
          )}
        </p>
        {warnings.length > 0 && (
          <details>
            <summary>{counted(warnings.length, "note")}</summary>
            <ul>
              {warnings.map((warning) => (
                <li key={warning}>{warning}</li>
              ))}
            </ul>
          </details>
        )}
      </div>
      <ActionForm
        action={undo}
        className="inline"
        confirm={`Undo the import of ${names}? The records it added will be removed, and those it changed will go back to how they were.`}
      >
        <input type="hidden" name="id" value={id} />
        {!undoneAt && <button aria-label={`Undo import ${id}`}>Undo</button>}
      </ActionForm>
    </li>
  );
}

export function History({ imports }: { imports: PastImport[] }): ReactNode {
  return (
    <section className="block" aria-label="Past imports">
      <h2>Past imports</h2>
      {imports.length === 0 ? (
        <p>Nothing has been imported yet.</p>
      ) : (
        <ul className="history">
          {imports.map((past) => (
            <Entry key={past.id} past={past} />
          ))}
        </ul>
      )}
    </section>
  );
}
