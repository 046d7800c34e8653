import type { ReactNode } from "react";
import { LONGEST } from "@/db/report-edits";
import { HIGHLIGHTS, sectionsOf } from "@/lib/report/editions";
import { ActionForm } from "../_components/forms/action-form";
import { saveReportEdits } from "./actions";
import { WhichReport, type Edited } from "./edited";
import { SectionList } from "./section-list";

export function Editor(edited: Edited): ReactNode {
  const { period, edits, draft } = edited;
  const shown = draft.sections.map(({ key }) => key);
  const rows = sectionsOf(draft.edition, edits.sectionOrder[draft.edition]).map(([key, title]) => ({
    key,
    title,
    fields: (
      <>
        <label className="check">
          <input type="checkbox" name="on" value={key} defaultChecked={!edits.sectionsOff.includes(key)} />
          {title}
          {!shown.includes(key) &&
            !edits.sectionsOff.includes(key) &&
            (key === HIGHLIGHTS ? " (none yet)" : " (no data)")}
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
      </>
    ),
  }));
  return (
    <details className="panel editor">
      <summary>Add the chief’s letter, highlights and a logo, or arrange the sections</summary>
      <ActionForm
        key={`${period.label} ${draft.edition}`}
        action={saveReportEdits}
        className="fields"
        holdsWriting
        bar={<button className="primary">Save for {period.label}</button>}
      >
        <WhichReport {...edited} />
        <label>
          The chief’s letter
          <textarea name="letter" rows={7} maxLength={LONGEST.letter} defaultValue={edits.letter} />
          <small>A blank line begins a new paragraph. Without a letter, the report has no page for one.</small>
        </label>
        <label>
          Your highlights
          <textarea name="highlights" rows={3} maxLength={LONGEST.comment} defaultValue={edits.highlights} />
          <small>One to a line, such as a new engine, a grant or an award.</small>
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
        <h3>Sections, in order</h3>
        <SectionList rows={rows} />
      </ActionForm>
    </details>
  );
}
