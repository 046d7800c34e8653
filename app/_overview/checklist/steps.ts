// The settings that matter after a first import, and whether each has been seen to.
import { listBackups } from "@/db/backups";
import { countingOf, readDispatchKinds } from "@/db/dispatch-kinds";
import { objectivesIn } from "@/db/objectives";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { readUnitChoices } from "@/db/unit-choices";
import { likelyCounting } from "@/lib/codes/dispatch/kind";
import { latestNightlyBackup } from "@/lib/jobs/results";
import { totalOf } from "@/lib/stats/query/breakdown";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { isFilled } from "@/lib/stats/query/filled-fields";

export interface SetupStep {
  label: string;
  href: string;
  isDone: boolean;
}

/** A long log always has a few rare wordings left over, so one choice counts as having looked. */
function isWordingSorted(store: Store): boolean {
  const rows = [...readDispatchKinds(store).values()];
  return (
    rows.some((row) => row.isConfirmed || countingOf(row)) ||
    rows.every(({ kind, dispatchType }) => kind !== null && !likelyCounting(dispatchType))
  );
}

/** One in the data folder, or a nightly one elsewhere. */
function hasAnyBackup({ folder }: Store): boolean {
  return listBackups(folder).length > 0 || latestNightlyBackup(folder) !== undefined;
}

/** Only the steps that these records can use. */
export function setupSteps(store: Store): SetupStep[] {
  const settings = readSettings(store);
  const { name, timeZone, population } = settings;
  const reliesOnWording = isFilled(store, "dispatchType") && totalOf(store, { series: [UNKNOWN] }).calls > 0;
  return [
    { label: "Department name", href: "/settings", isDone: name !== null },
    {
      label: timeZone ? `Time zone (${timeZone.replace(/.*\//, "").replaceAll("_", " ")})` : "Time zone",
      href: "/settings",
      // The first import takes the computer's zone, and UTC is what a server has when nobody chose one.
      isDone: timeZone !== null && !timeZone.endsWith("UTC"),
    },
    { label: "Population", href: "/settings", isDone: population !== null },
    isFilled(store, "arrival") && {
      label: "Response goal",
      href: "/settings/objectives",
      isDone: objectivesIn(settings).length > 0,
    },
    reliesOnWording && { label: "Dispatch wording", href: "/settings/dispatch", isDone: isWordingSorted(store) },
    isFilled(store, "unit") && {
      label: "Units",
      href: "/settings/units",
      isDone: readUnitChoices(store).size > 0,
    },
    { label: "Backups", href: "/settings/automatic", isDone: hasAnyBackup(store) },
  ].filter((step) => step !== false);
}
