import type { ReactNode } from "react";
import { LONGEST, type ReportEdits } from "@/db/report-edits";
import { SECTIONS } from "@/lib/report/build";
import type { ReportPeriod } from "@/lib/report/period";
import { ActionForm } from "../_components/forms/action-form";
import { saveReportEdits } from "./actions";

export function Editor({
  period,
  edits,
  shown,
}: {
  period: ReportPeriod;
  edits: ReportEdits;
  shown: string[];
}): ReactNode {
  return (
    <details className="panel editor">
      <summary>Add the chief’s letter, a logo and comments, or switch sections off</summary>
      <ActionForm
        key={period.label}
        action={saveReportEdits}
        className="fields"
        holdsWriting
        bar={<button className="primary">Save for {period.label}</button>}
      >
        {Object.entries(period.parameters).map(
          ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
        )}
        <label>
          The chief’s letter
          <textarea name="letter" rows={7} maxLength={LONGEST.letter} defaultValue={edits.letter} />
          <small>A blank line begins a new paragraph. Without a letter, the report has no page for one.</small>
        </label>
        <label>
          Logo
          <input type="file" name="logo" accept="image/png,image/jpeg" />
          <small>PNG or JPEG, up to 2 MB.</small>
        </label>
        {edits.logo && (
          <label className="check">
            <input type="checkbox" name="remove-logo" />
            Remove the logo
          </label>
        )}
        {SECTIONS.map(([key, title]) => (
          <div key={key} className="section-choice">
            <label className="check">
              <input type="checkbox" name="on" value={key} defaultChecked={!edits.sectionsOff.includes(key)} />
              {title}
              {!shown.includes(key) && !edits.sectionsOff.includes(key) && " (no data)"}
            </label>
            <textarea
              name={`comment ${key}`}
              hidden={!shown.includes(key)}
              aria-label={`Comment on ${title}`}
              placeholder="Comment"
              rows={1}
              maxLength={LONGEST.comment}
              defaultValue={edits.comments[key]}
            />
          </div>
        ))}
      </ActionForm>
    </details>
  );
}
