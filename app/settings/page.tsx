import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readSettings } from "@/db/settings";
import { hasRecords } from "@/db/store";
import { listDepartments } from "@/lib/import/edits/departments";
import { administeredStore } from "@/lib/server/stores";
import { MONTH_NAMES } from "@/lib/text/calendar";
import { ActionForm } from "../_components/forms/action-form";
import { TimeZoneOptions } from "../_components/forms/time-zone-options";
import { saveDepartment } from "./actions";
import { JoinDepartments } from "./join-departments";
import { LauncherControls } from "./launcher/controls";
import { SettingsHeading } from "./settings-heading";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(): Promise<ReactNode> {
  const store = await administeredStore();
  const settings = readSettings(store);
  return (
    <>
      <SettingsHeading current="/settings">
        {!hasRecords(store) && "These settings are for your own department. They take effect once you import records."}
      </SettingsHeading>
      <section className="block">
        <h2>The department</h2>
        <ActionForm action={saveDepartment} className="fields">
          <label>
            Name
            <input name="name" defaultValue={settings.name ?? ""} maxLength={120} autoComplete="organization" />
          </label>
          <label>
            Time zone
            <select name="timeZone" defaultValue={settings.timeZone ?? ""}>
              {settings.timeZone === null && <option value="">Set by the first import</option>}
              <TimeZoneOptions current={settings.timeZone} />
            </select>
            <small>
              Used when a file gives its times in another zone, such as UTC. If you change it, import those files again
              to update their times.
            </small>
          </label>
          <label>
            Population served
            <input name="population" inputMode="numeric" defaultValue={settings.population ?? ""} />
            <small>Used to show calls per 1,000 residents.</small>
          </label>
          <label>
            The fiscal year begins in
            <select name="fiscalYearStart" defaultValue={settings.fiscalYearStart}>
              {MONTH_NAMES.map((month, index) => (
                <option key={month} value={index + 1}>
                  {month}
                </option>
              ))}
            </select>
            <small>A fiscal year is named for the year in which it ends.</small>
          </label>
          <label>
            Longest response that counts, in minutes
            <input name="responseLimitMinutes" inputMode="numeric" defaultValue={settings.responseLimitMinutes} />
            <small>
              A longer response is treated as a data entry error and left out of response times. The call still counts.
            </small>
          </label>
          <div>
            <label className="check">
              <input type="checkbox" name="streetMap" defaultChecked={settings.streetMap} />
              Draw streets behind the map
            </label>
            <p className="source">
              Streets come from OpenStreetMap over the internet. It sees which area you view, but nothing about your
              calls. Reload the page after changing this.
            </p>
          </div>
          <button className="primary">Save</button>
        </ActionForm>
      </section>
      <JoinDepartments departments={listDepartments(store)} />
      <LauncherControls />
    </>
  );
}
