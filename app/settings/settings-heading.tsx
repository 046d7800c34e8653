import type { ReactNode } from "react";
import { objectivesIn } from "@/db/objectives";
import { readSettings } from "@/db/settings";
import { shownStore } from "@/lib/server/stores";
import { isFilled } from "@/lib/stats/query/filled-fields";
import { Heading } from "../_components/page/heading";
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
async function unneededSettings(): Promise<(SettingsPath | false)[]> {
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

export const DEMO_SETTINGS = "These are the made-up department’s. Import your records to set your own.";

/** The title, with any line below it, and the links to the other pages of Settings. */
export async function SettingsHeading({
  current,
  children,
}: {
  current: SettingsPath;
  children?: ReactNode;
}): Promise<ReactNode> {
  const unneeded = await unneededSettings();
  const listed = PARTS.filter(([href]) => href === current || !unneeded.includes(href));
  return (
    <>
      <Heading title="Settings">{children}</Heading>
      <PartLinks
        label="Settings"
        tabs={listed.map(([href, label]) => ({ href, label, isCurrent: href === current }))}
      />
    </>
  );
}
