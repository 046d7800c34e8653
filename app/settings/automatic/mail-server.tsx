import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { JobChoices } from "@/lib/jobs/choices";
import { saveMailServer } from "./actions";
import { SecretField } from "./job-section";

export function MailServer({
  host,
  port,
  from,
  user,
  hasPassword,
}: Omit<JobChoices["mail"], "password"> & { hasPassword: boolean }): ReactNode {
  return (
    <details>
      <summary>Mail server{host && `: ${host}`}</summary>
      <p>Ask whoever runs the department’s email for its SMTP settings.</p>
      <ActionForm action={saveMailServer} className="fields">
        <label>
          Server
          <input name="host" defaultValue={host} placeholder="mail.example.org" />
        </label>
        <label>
          Port
          <input name="port" inputMode="numeric" defaultValue={port} />
        </label>
        <label>
          Send from
          <input name="from" type="email" defaultValue={from} />
        </label>
        <label>
          User name, if it needs one
          <input name="user" defaultValue={user} autoComplete="off" />
        </label>
        <SecretField label="Password" name="password" isSaved={hasPassword} />
        <button>Save the mail server</button>
      </ActionForm>
    </details>
  );
}
