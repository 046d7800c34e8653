"use client";
import { useState, type ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { Outcome } from "@/app/_view/act";
import { pullAsPerson, type NerisChallenge } from "./actions";

export function NerisSignIn(): ReactNode {
  const [challenge, setChallenge] = useState<NerisChallenge | null>(null);
  async function send(form: FormData): Promise<Outcome> {
    const outcome = await pullAsPerson(form, challenge);
    setChallenge(outcome.challenge ?? null);
    return outcome;
  }
  return (
    <details>
      <summary>No client ID? Pull once with your own NERIS login</summary>
      <ActionForm action={send} className="fields">
        <label>
          NERIS user name
          <input name="username" required autoComplete="off" readOnly={challenge !== null} />
        </label>
        {challenge ? (
          <label key="code">
            Code
            <input name="code" required autoComplete="one-time-code" autoFocus />
          </label>
        ) : (
          <label key="password">
            NERIS password
            <input name="password" type="password" required autoComplete="off" />
            <small>Runsheet does not keep it.</small>
          </label>
        )}
        <button>{challenge ? "Pull" : "Sign in and pull"}</button>
      </ActionForm>
    </details>
  );
}
