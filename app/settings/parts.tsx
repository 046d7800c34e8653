import type { ReactNode } from "react";
import { objectivesIn } from "@/db/objectives";
import { readSettings } from "@/db/settings";
import { shownStore } from "@/lib/server/stores";
import { isFilled } from "@/lib/stats/query/filled-fields";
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

type SettingsPath = (typeof PARTS)[number][0];

/** The pages with nothing to set for these records. None where the records can't be read, since Backups must still open. */
async function idleSettings(): Promise<(SettingsPath | false)[]> {
  try {
    const store = await shownStore();
    return [
      !isFilled(store, "arrival") && objectivesIn(readSettings(store)).length === 0 && "/settings/objectives",
      !isFilled(store, "unit") && "/settings/units",
      !isFilled(store, "dispatchType") && "/settings/dispatch",
    ];
  } catch {
    return [];
  }
}

export async function SettingsParts({ current }: { current: SettingsPath }): Promise<ReactNode> {
  const idle = await idleSettings();
  const listed = PARTS.filter(([href]) => href === current || !idle.includes(href));
  return (
    <PartLinks label="Settings" tabs={listed.map(([href, label]) => ({ href, label, isCurrent: href === current }))} />
  );
}
