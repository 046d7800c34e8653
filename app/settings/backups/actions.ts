"use server";
import { rmSync } from "node:fs";
import { act, textOf, type Outcome } from "@/app/_view/act";
import { backUp, findBackup, newBackupFile } from "@/db/backups";
import { dataFolder } from "@/db/paths";
import { restore } from "@/db/restore";
import { administeredStore } from "@/lib/server/stores";
import { counted } from "@/lib/text/numbers";

export async function takeBackup(): Promise<Outcome> {
  return act(async () => {
    const { sqlite, folder } = await administeredStore();
    await backUp(sqlite, newBackupFile(folder));
    return "Backed up. Download it, and keep it on another disk.";
  });
}

export async function restoreBackup(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { records } = await restore(dataFolder(), findBackup(dataFolder(), textOf(form, "name")).file);
    return `Restored: ${counted(records, "record")}. What was there is kept as a backup.`;
  });
}

export async function deleteBackup(form: FormData): Promise<Outcome> {
  return act(() => {
    rmSync(findBackup(dataFolder(), textOf(form, "name")).file);
    return "Deleted.";
  });
}
