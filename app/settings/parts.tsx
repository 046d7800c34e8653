import type { ReactNode } from "react";
import { PartLinks } from "../_components/page/tabs";

const PARTS = [
  ["/settings", "Department"],
  ["/settings/objectives", "Response objectives"],
  ["/settings/units", "Units"],
  ["/settings/areas", "Areas and properties"],
  ["/settings/dispatch", "Dispatch wording"],
  ["/settings/automatic", "Automatic"],
  ["/settings/backups", "Backups"],
  ["/settings/accounts", "Accounts"],
] as const;

export function SettingsParts({ current }: { current: (typeof PARTS)[number][0] }): ReactNode {
  return (
    <PartLinks label="Settings" tabs={PARTS.map(([href, label]) => ({ href, label, isCurrent: href === current }))} />
  );
}
