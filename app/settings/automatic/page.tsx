import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Notice } from "@/app/_components/page/notice";
import { listSavedViews } from "@/db/saved-views";
import type { Store } from "@/db/store";
import { listWatchedFiles } from "@/db/watched-files";
import { LAST_SENDING_DAY, readJobChoices } from "@/lib/jobs/choices";
import { readJobResults } from "@/lib/jobs/results";
import { administeredStore } from "@/lib/server/stores";
import { isRefusal } from "@/lib/text/refusal";
import { SettingsHeading } from "../settings-heading";
import { saveMonthly, saveNightlyBackup, savePull, saveWatchedFolder } from "./actions";
import { JobSection, SecretField } from "./job-section";
import { MailServer } from "./mail-server";
import { NerisSignIn } from "./neris-sign-in";
import { WatchedFileList } from "./watched-file-list";

export const metadata: Metadata = { title: "Automatic" };

const REPORTS = {
  pdf: "The month’s report, as a PDF",
  docx: "The month’s report, for Word",
  pptx: "The month’s report, as slides",
};

function FolderField({ label, path, children }: { label: string; path: string; children: ReactNode }): ReactNode {
  return (
    <label>
      {label}
      <input name="path" defaultValue={path} autoComplete="off" spellCheck={false} />
      <small>{children}</small>
    </label>
  );
}

function jobSections(store: Store): ReactNode {
  const [{ folder, pull, backup, monthly, mail }, { jobs }] = [
    readJobChoices(store.folder),
    readJobResults(store.folder),
  ];
  const { password, ...server } = mail;
  const views = listSavedViews(store).map(({ name }) => [`view:${name}`, `The saved view “${name}”, as a table`]);
  return (
    <div className="pair">
      <JobSection
        name="folder"
        about="Have your records system save its export to a folder. Runsheet imports each new or changed file a minute or two after it is fully written. Import one by hand first, to check that it is read right."
        turnsOn="Import new files from this folder"
        isOn={folder.isOn}
        result={jobs.folder}
        details={<WatchedFileList files={listWatchedFiles(store)} />}
        action={saveWatchedFolder}
      >
        <FolderField label="Folder to watch" path={folder.path}>
          Its whole path, such as D:\Exports. The files that are in it now are imported too.
        </FolderField>
      </JobSection>
      <JobSection
        name="backup"
        about="Runsheet backs up at 2 am. It keeps one for each of the last 7 days, 5 weeks and 12 months. Backups include the addresses of medical calls."
        turnsOn="Back up every night"
        isOn={backup.isOn}
        result={jobs.backup}
        action={saveNightlyBackup}
      >
        <FolderField label="Folder for backups" path={backup.path}>
          Choose one on another disk, such as E:\Backups.
        </FolderField>
      </JobSection>
      <JobSection
        name="pull"
        about="Runsheet asks NERIS for your new, changed and deleted incidents every six hours. This follows NERIS’s published rules, and has not been tried on the live service."
        turnsOn="Pull from NERIS"
        isOn={pull.isOn}
        result={jobs.pull}
        action={savePull}
        more={<NerisSignIn />}
      >
        <label>
          The department’s NERIS ID
          <input name="department" defaultValue={pull.department} autoComplete="off" />
          <small>FD and eight digits.</small>
        </label>
        <label>
          Client ID
          <input name="clientId" defaultValue={pull.clientId} autoComplete="off" />
          <small>NERIS gives a client ID and secret to a program that may read your incidents.</small>
        </label>
        <SecretField label="Client secret" name="clientSecret" isSaved={pull.clientSecret !== ""} />
      </JobSection>
      <JobSection
        name="monthly"
        about="Runsheet saves last month’s report to a folder, emails it, or both. It waits until the month’s records are in. The first goes out when you turn this on."
        turnsOn="Send it every month"
        isOn={monthly.isOn}
        result={jobs.monthly}
        action={saveMonthly}
        more={<MailServer {...server} hasPassword={password !== ""} />}
      >
        <label>
          What to send
          <select name="what" defaultValue={monthly.what}>
            {[...Object.entries(REPORTS), ...views].map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Day of the month
          <input name="day" type="number" min={1} max={LAST_SENDING_DAY} defaultValue={monthly.day} />
          <small>Leave time for crews to finish their reports.</small>
        </label>
        <FolderField label="Folder to save it in" path={monthly.path}>
          Leave this empty to send it only by email.
        </FolderField>
        <label>
          Email it to
          <input name="to" defaultValue={monthly.to.join(", ")} autoComplete="off" />
          <small>Separate addresses with commas.</small>
        </label>
      </JobSection>
    </div>
  );
}

export default async function AutomaticPage(): Promise<ReactNode> {
  const store = await administeredStore();
  let content;
  try {
    content = jobSections(store);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    content = <Notice tone="fault">{error.message}</Notice>;
  }
  return (
    <>
      <SettingsHeading current="/settings/automatic" />
      <p className="prose">
        These jobs run while Runsheet is running. One that was missed runs when Runsheet next starts, and the overview
        says if one fails.
      </p>
      {content}
    </>
  );
}
