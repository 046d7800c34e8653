"use client";
import { useContext, useState, useTransition, type FormEvent, type ReactNode } from "react";
import type { Outcome } from "../_view/act";
import { MayChange } from "./rights";

interface ActionFormProps {
  action(form: FormData): Promise<Outcome>;
  className?: string;
  /** Asked before anything is sent. */
  confirm?: string;

  children: ReactNode;
}

/** A form that says what came of it, and keeps what was typed when that is refused. */
export function ActionForm({ action, className, confirm, children }: ActionFormProps): ReactNode {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const mayChange = useContext(MayChange);
  const [isPending, startTransition] = useTransition();

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isPending || (confirm && !window.confirm(confirm))) return;
    const form = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    setOutcome(null);
    startTransition(async () => {
      const answer = await action(form).catch((): Outcome => ({
        isDone: false,
        message: "Runsheet did not take this. You may be signed out: reload the page and try again.",
      }));
      if (answer.goesTo) location.assign(answer.goesTo);
      setOutcome(answer);
    });
  }

  return (
    <form method="post" className={className} aria-busy={isPending} onSubmit={send}>
      <fieldset disabled={!mayChange}>{children}</fieldset>
      <span role="status" className={outcome?.isDone === false ? "outcome fault" : "outcome"}>
        {isPending ? "Working…" : outcome?.message}
      </span>
    </form>
  );
}
