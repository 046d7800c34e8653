import type { Metadata } from "next";
import { existsSync } from "node:fs";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { hrefOf } from "@/app/_view/view";
import { listBackups } from "@/db/backups";
import { dataFolder } from "@/db/paths";
import { storeFile } from "@/db/store";
import { latestNightlyBackup } from "@/lib/jobs/results";
import { requireAdministrator } from "@/lib/server/stores";
import { formatDay } from "@/lib/text/calendar";
import { formatBytes } from "@/lib/text/numbers";
import { formatMoment } from "../moment";
import { SettingsHeading } from "../settings-heading";
import { deleteBackup, restoreBackup, takeBackup } from "./actions";
import { BringBackup } from "./bring-backup";

export const metadata: Metadata = { title: "Backups" };

export default async function BackupsPage(): Promise<ReactNode> {
  await requireAdministrator();
  const [backups, nightly] = [listBackups(dataFolder()), latestNightlyBackup(dataFolder())];
  return (
    <>
      <SettingsHeading current="/settings/backups" />
      <section className="block prose">
        <h2>Backups</h2>
        <p>
          The records stay on this computer, in <code>{storeFile(dataFolder())}</code>. A backup holds them all, with
          your corrections, settings, drills and report text, but not the accounts. It includes the addresses of medical
          calls, so store it as securely as your reports.
        </p>
        <ActionForm action={takeBackup} className="inline">
          <button className="primary">Back up now</button>
        </ActionForm>
        {nightly && (
          <p className="source job-result">
            The latest nightly backup was taken on {formatDay(nightly.day)}: <code>{nightly.file}</code>.{" "}
            {existsSync(nightly.file)
              ? "To restore it, bring it in below."
              : "Runsheet cannot find it now. If it is on another disk, check that the disk is connected."}
          </p>
        )}
        {backups.length === 0 && !nightly && <p className="source">There is no backup yet.</p>}
        <ul className="history">
          {backups.map(({ name, bytes, takenAt }) => (
            <li key={name}>
              <div>
                <h3>{formatMoment(takenAt)}</h3>
                <p className="source">
                  <a download href={hrefOf("/api/backups", { name })}>
                    Download {name}
                  </a>
                  , {formatBytes(bytes)}
                </p>
              </div>
              <ActionForm
                action={restoreBackup}
                className="inline"
                confirm="Replace your current records and settings with this backup? Runsheet backs up the current ones first."
              >
                <input type="hidden" name="name" value={name} />
                <button aria-label={`Restore ${name}`}>Restore</button>
              </ActionForm>
              <ActionForm action={deleteBackup} className="inline" confirm="Delete this backup for good?">
                <input type="hidden" name="name" value={name} />
                <button aria-label={`Delete ${name}`}>Delete</button>
              </ActionForm>
            </li>
          ))}
        </ul>
        <BringBackup />
      </section>
    </>
  );
}
