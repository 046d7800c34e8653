import type { ReactNode } from "react";
import { LONGEST, type Photo } from "@/db/report-edits";
import { HIGHLIGHTS, sectionsOf } from "@/lib/report/editions";
import { ActionForm } from "../_components/forms/action-form";
import { addReportPhoto, removeReportPhoto } from "./actions";
import { WhichReport, type Edited } from "./edited";

export function Photos({ photos, ...edited }: Edited & { photos: Photo[] }): ReactNode {
  const { draft, edits } = edited;
  const sections = sectionsOf(draft.edition, edits.sectionOrder[draft.edition]).filter(
    ([key]) => key === HIGHLIGHTS || draft.sections.some((section) => section.key === key),
  );
  return (
    <details className="panel editor">
      <summary>Add photographs{photos.length > 0 && ` (${photos.length} so far)`}</summary>
      {photos.map(({ id, caption }) => (
        <ActionForm key={id} action={removeReportPhoto} className="inline" confirm="Remove this photograph?">
          <input type="hidden" name="id" value={id} />
          <span className="photo-row">
            {caption}
            <button aria-label={`Remove ${caption}`}>Remove</button>
          </span>
        </ActionForm>
      ))}
      <ActionForm action={addReportPhoto} className="fields" subject={String(photos.length)} clears>
        <WhichReport {...edited} />
        <label>
          Photograph
          <input type="file" name="photo" accept="image/png,image/jpeg" required />
          <small>PNG or JPEG, up to 11 MB. Its date and location are removed.</small>
        </label>
        <label>
          Caption
          <input name="caption" required maxLength={LONGEST.caption} />
        </label>
        <label>
          Put it at the end of
          <select name="section" defaultValue={HIGHLIGHTS}>
            {sections.map(([key, title]) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <button className="primary">Add the photograph</button>
      </ActionForm>
    </details>
  );
}
