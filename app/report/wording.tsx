import type { ReactNode } from "react";
import { LONGEST } from "@/db/report-edits";
import type { Report } from "@/lib/report/model";
import { COVER, findRewording, passageKey, passagesOf } from "@/lib/report/rewording";
import { ActionForm } from "../_components/forms/action-form";
import { Notice } from "../_components/page/notice";
import { saveRewordings } from "./actions";
import { WhichReport, type Edited } from "./edited";

export function Wording({ outdated, ...edited }: Edited & Pick<Report, "outdated">): ReactNode {
  const { draft, edits, period } = edited;
  const titleOf = (section: string): string =>
    section === COVER ? "Cover" : (draft.sections.find(({ key }) => key === section)?.title ?? "");
  return (
    <>
      {outdated.length > 0 && (
        <Notice tone="fault">
          The figures have changed under {outdated.length > 1 ? `${outdated.length} passages` : "a passage"} that you
          reworded. The report uses Runsheet’s new words there until you reword them again.
        </Notice>
      )}
      <details className="panel editor" open={outdated.length > 0 || undefined}>
        <summary>Reword the text</summary>
        <ActionForm
          key={`${period.label} ${draft.edition}`}
          action={saveRewordings}
          className="fields"
          holdsWriting
          bar={<button className="primary">Save the wording</button>}
        >
          <WhichReport {...edited} />
          <p className="source">
            Type over any passage. Empty one to get Runsheet’s words back. If its figures change later, you are told
            here.
          </p>
          {[...passagesOf(draft)].map(([section, passages]) => (
            <details
              key={section}
              className="passages"
              open={outdated.some((each) => each.section === section) || undefined}
            >
              <summary>{titleOf(section)}</summary>
              {outdated
                .filter((each) => each.section === section)
                .map(({ original, text }) => (
                  <div key={original} className="notice">
                    <p>
                      You wrote “{text}” in place of “{original}”
                    </p>
                    <label className="check">
                      <input type="checkbox" name="discard" value={passageKey({ section, original })} />I am done with
                      this old wording
                    </label>
                  </div>
                ))}
              {[...passages].map((original) => {
                const own = findRewording(edits.rewordings, section, original);
                return (
                  <div key={original}>
                    <input type="hidden" name="passage" value={passageKey({ section, original })} />
                    <textarea
                      name="text"
                      aria-label={`Reword: ${original}`}
                      rows={2}
                      maxLength={LONGEST.comment}
                      key={own?.text}
                      defaultValue={own?.text ?? original}
                    />
                    {own && <small>Runsheet wrote: {original}</small>}
                  </div>
                );
              })}
            </details>
          ))}
        </ActionForm>
      </details>
    </>
  );
}
