import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { readSettings } from "@/db/settings";
import { hasRecords, storeFile } from "@/db/store";
import { ownStore } from "@/lib/server/stores";
import { MONTH_NAMES } from "@/lib/text/calendar";
import { ActionForm } from "../_components/action-form";
import { Heading } from "../_components/heading";
import { TimeZoneOptions } from "../_components/time-zone-options";
import { saveDepartment } from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(): Promise<ReactNode> {
  await connection();
  const store = ownStore();
  const settings = readSettings(store);
  return (
    <>
      <Heading title="Settings">
        {!hasRecords(store) &&
          "These are your own department’s. They show on the pages once you have imported records."}
      </Heading>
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
              Times that name a zone are converted to this one on import. Changing it does not move stored times: import
              those files again.
            </small>
          </label>
          <label>
            Population served
            <input name="population" inputMode="numeric" defaultValue={settings.population ?? ""} />
            <small>Gives calls for each 1,000 residents.</small>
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
          <button className="primary">Save</button>
        </ActionForm>
      </section>
      <section className="block prose">
        <h2>Your records</h2>
        <p>
          They stay on this computer, in <code>{storeFile(store.folder)}</code>. Excel and Power BI can read its views.
        </p>
      </section>
    </>
  );
}
