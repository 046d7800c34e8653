// Backs up to the chosen folder, and thins out the older nightly backups.
import { lightFormat } from "date-fns/lightFormat";
import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { backUp, backupStem } from "@/db/backups";
import { hasRecords, type Store } from "@/db/store";
import { mondayOf, monthOf } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { changeJobResults, type JobResults } from "./results";

/** The newest backup of each of the latest so many days, weeks and months that have one. */
const KEPT: [periodOf: (day: string) => string, count: number][] = [
  [(day) => day, 7],
  [mondayOf, 5],
  [monthOf, 12],
];

/** `backups` are in the order in which they were made. */
function worthKeeping(backups: JobResults["backups"]): JobResults["backups"] {
  const kept = new Set(
    KEPT.flatMap(([periodOf, count]) =>
      [...new Map(backups.map((each) => [periodOf(each.day), each])).values()].slice(-count),
    ),
  );
  return backups.filter((each) => kept.has(each));
}

export async function backUpNightly(store: Store, folder: string, now: Date): Promise<string> {
  if (!hasRecords(store)) return "There are no records to back up yet.";
  // A folder that is gone may be a disk that is unplugged, so it is not made afresh.
  if (!existsSync(folder))
    throw new Refusal(`There is no folder ${folder}. If it is on another disk, check that the disk is connected.`);
  const file = path.join(folder, `${backupStem(now, "nightly")}.sqlite`);
  await backUp(store.sqlite, file);
  changeJobResults(store.folder, ({ backups }) => {
    const here = [
      ...backups.filter(
        (each) => each.file !== file && path.dirname(each.file) === path.dirname(file) && existsSync(each.file),
      ),
      { file, day: lightFormat(now, "yyyy-MM-dd") },
    ];
    const kept = worthKeeping(here);
    for (const old of here.filter((each) => !kept.includes(each))) rmSync(old.file, { force: true });
    return { backups: kept };
  });
  return `Backed up to ${file}.`;
}
