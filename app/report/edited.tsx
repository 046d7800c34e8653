import type { ReactNode } from "react";
import type { ReportEdits } from "@/db/report-edits";
import type { Report } from "@/lib/report/model";
import type { ReportPeriod } from "@/lib/report/period";

/** What the editor's forms work on. */
export interface Edited {
  period: ReportPeriod;
  /** As the page's address has it. */
  department: string | undefined;
  /** Before any rewording. */
  draft: Report;
  edits: ReportEdits;
}

export function WhichReport({ period, department, draft }: Edited): ReactNode {
  return Object.entries({ ...period.parameters, department, edition: draft.edition }).map(
    ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
  );
}
