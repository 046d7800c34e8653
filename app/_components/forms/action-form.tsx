"use client";
import { useContext, useState, useTransition, type FormEvent, type ReactNode } from "react";
import type { Outcome } from "../../_view/act";
import { MayChange } from "./rights";
import { useLeaveWarning } from "./unsaved";

interface ActionFormProps {
  action(form: FormData): Promise<Outcome>;
  className?: string;
  /** Asked before anything is sent. */
  confirm?: string;
  /** Empties the fields once the change is made. */
  clears?: boolean;
  /** Asks before the page is left with what was typed unsaved. */
  holdsWriting?: boolean;
  /** What the form acts on. Once something else changes it, the last outcome no longer holds. */
  subject?: string;
  /** A long form's buttons, which stay in sight with its outcome. */
  bar?: ReactNode;
  children: ReactNode;
}

/** A form that says what came of it, and keeps what was typed when that is refused. */
export function ActionForm({
  action,
  className,
  confirm,
  clears,
  holdsWriting,
  subject,
  bar,
  children,
}: ActionFormProps): ReactNode {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const mayChange = useContext(MayChange);
  const [isPending, startTransition] = useTransition();
  const [isUnsaved, setIsUnsaved] = useState(false);
  useLeaveWarning(isUnsaved);
  const [known, setKnown] = useState({ subject, isPending });
  if (known.subject !== subject || known.isPending !== isPending) {
    if (!known.isPending && !isPending) setOutcome(null);
    setKnown({ subject, isPending });
  }

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isPending || (confirm && !window.confirm(confirm))) return;
    const element = event.currentTarget;
    const form = new FormData(element, (event.nativeEvent as SubmitEvent).submitter);
    setOutcome(null);
    setIsUnsaved(false);
    startTransition(async () => {
      const answer = await action(form).catch((): Outcome => ({
        isDone: false,
        message: "Runsheet did not take this. You may be signed out: reload the page and try again.",
      }));
      if (answer.goesTo) location.assign(answer.goesTo);
      if (answer.isDone && clears) element.reset();
      if (!answer.isDone && holdsWriting) setIsUnsaved(true);
      setOutcome(answer);
    });
  }

  const isFault = outcome?.isDone === false;
  const status = (
    <span role="status" className={isFault ? "outcome fault" : "outcome"}>
      {isPending ? "Working…" : (isFault || !isUnsaved) && outcome?.message}
    </span>
  );
  return (
    <form
      method="post"
      className={className}
      aria-busy={isPending}
      onSubmit={send}
      onInput={() => holdsWriting && setIsUnsaved(true)}
    >
      <fieldset disabled={!mayChange}>{children}</fieldset>
      {bar ? (
        <div className="toolbar start form-bar">
          {bar}
          {status}
        </div>
      ) : (
        status
      )}
      {outcome?.secret && (
        <input
          className="secret"
          readOnly
          autoFocus
          aria-label="To copy"
          value={outcome.secret}
          onFocus={({ target }) => target.select()}
        />
      )}
    </form>
  );
}
