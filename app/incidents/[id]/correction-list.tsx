import { lightFormat } from "date-fns/lightFormat";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Link } from "@/app/_components/page/link";
import { recordHref } from "@/app/_components/tables/records-preview";
import { CORRECTION_LABELS } from "@/db/corrections";
import type { Correction } from "@/db/schema/corrections";
import { formatDay } from "@/lib/text/calendar";
import { lowerFirst } from "@/lib/text/words";
import { withdrawCorrection } from "./actions";
import { valueWords } from "./correction-words";
import { Facts, type Fact } from "./facts";

function dayOfCorrection({ correctedAt }: Correction): string {
  return formatDay(lightFormat(new Date(correctedAt), "yyyy-MM-dd"));
}

function UndoButton({ id, field }: { id: number; field?: Correction["field"] }): ReactNode {
  return (
    <ActionForm action={withdrawCorrection} className="inline">
      <input type="hidden" name="id" value={id} />
      {field && <input type="hidden" name="field" value={field} />}
      <button aria-label={field && `Undo: ${lowerFirst(CORRECTION_LABELS[field])}`}>
        {field ? "Undo" : "Undo all"}
      </button>
    </ActionForm>
  );
}

function laterFileWords({ field, value, original, fileValue }: Correction): string {
  if (fileValue === original) return "";
  return fileValue === value ? " A later file agrees." : ` A later file says: ${valueWords(field, fileValue)}.`;
}

function CorrectionItem({ correction }: { correction: Correction }): ReactNode {
  const { incidentId, field, value, original, author, reason, callId } = correction;
  return (
    <div className="correction">
      <div>
        <strong>{field === "no-call" ? "Left out of every figure" : valueWords(field, value)}</strong>
        {field !== "no-call" && <div>Original: {valueWords(field, original)}</div>}
        <p>
          Corrected by {author} on {dayOfCorrection(correction)}.{laterFileWords(correction)}
          {reason && ` Reason: ${reason}`}
        </p>
      </div>
      {callId === null ? (
        <UndoButton id={incidentId} field={field} />
      ) : (
        <Link href={recordHref({ id: callId })}>Corrected on its call</Link>
      )}
    </div>
  );
}

export function CorrectionList({ made, isViewer }: { made: Correction[]; isViewer: boolean }): ReactNode {
  const [first, second] = made.filter(({ callId }) => callId === null);
  const facts = made.map((correction): Fact => [
    CORRECTION_LABELS[correction.field],
    isViewer ? (
      `Corrected on ${dayOfCorrection(correction)}`
    ) : (
      <CorrectionItem key={correction.field} correction={correction} />
    ),
  ]);
  return (
    <Facts title="Corrections" facts={facts}>
      {!isViewer && first && second && <UndoButton id={first.incidentId} />}
    </Facts>
  );
}
