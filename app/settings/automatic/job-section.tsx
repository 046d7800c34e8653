import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { Outcome } from "@/app/_view/act";
import { JOB_TITLES, type JobName } from "@/lib/jobs/choices";
import type { JobResult } from "@/lib/jobs/results";
import { formatMoment } from "../moment";

interface JobSectionProps {
  name: JobName;
  about: string;
  /** The words beside its checkbox. */
  turnsOn: string;
  isOn: boolean;
  result: JobResult | undefined;
  /** Stands below the result. */
  details?: ReactNode;
  action(form: FormData): Promise<Outcome>;
  children: ReactNode;
  more?: ReactNode;
}

export function JobSection({
  name,
  about,
  turnsOn,
  isOn,
  result,
  details,
  action,
  children,
  more,
}: JobSectionProps): ReactNode {
  return (
    <section className="block prose" id={name} aria-label={JOB_TITLES[name]}>
      <h2>
        {JOB_TITLES[name]}: {isOn ? "on" : "off"}
      </h2>
      <p>{about}</p>
      {result && (
        <p className={`notice job-result ${result.isDone ? "good" : "fault"}`}>
          <strong>
            {result.isDone ? "Last ran" : "Failed"} {formatMoment(result.at)}.
          </strong>{" "}
          {result.message}
        </p>
      )}
      {details}
      <ActionForm action={action} className="fields">
        <label className="check">
          <input type="checkbox" name="isOn" defaultChecked={isOn} />
          {turnsOn}
        </label>
        {children}
        <div className="inline">
          <button className="primary">Save</button>
          <button name="run">Save and run now</button>
        </div>
      </ActionForm>
      {more}
    </section>
  );
}

/** A secret is never sent back to the page. */
export function SecretField({ label, name, isSaved }: { label: string; name: string; isSaved: boolean }): ReactNode {
  return (
    <label>
      {label}
      <input name={name} type="password" autoComplete="new-password" />
      {isSaved && <small>One is saved. Leave this empty to keep it.</small>}
    </label>
  );
}
