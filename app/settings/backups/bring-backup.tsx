"use client";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Outcome } from "@/app/_view/act";

/** Sends a backup from another disk into the list. It is streamed, since one can be gigabytes. */
export function BringBackup(): ReactNode {
  const router = useRouter();
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  async function send(file: File): Promise<void> {
    setOutcome({ isDone: true, message: "Sending and checking…" });
    const about = new URLSearchParams({ name: file.name, modified: String(file.lastModified) });
    const answer = await fetch(`/api/backups?${about}`, { method: "PUT", body: file })
      .then((response) => response.json() as Promise<{ error?: string }>)
      .catch(() => ({ error: "The file did not arrive. Try again." }));
    setOutcome({
      isDone: !answer.error,
      message:
        answer.error ??
        "The backup is good. It is in the list above, with “brought-in” in its name. Click its Restore button to use it.",
    });
    router.refresh();
  }

  return (
    <div className="fields">
      <label>
        Bring in a backup from another disk
        <input type="file" onChange={({ target }) => target.files?.[0] && void send(target.files[0])} />
      </label>
      <span role="status" className={outcome?.isDone === false ? "outcome fault" : "outcome"}>
        {outcome?.message}
      </span>
    </div>
  );
}
