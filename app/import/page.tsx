import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listKeptColumns } from "@/db/kept-columns";
import { readSettings } from "@/db/settings";
import { hasRecords } from "@/db/store";
import { listImports } from "@/lib/import/history/history";
import { administeredStore } from "@/lib/server/stores";
import { runningUpload } from "@/lib/server/uploads";
import { Heading } from "../_components/page/heading";
import { History } from "./history";
import { Importer } from "./importer";
import { KeptList } from "./kept-list";

export const metadata: Metadata = { title: "Import" };

export default async function ImportPage(): Promise<ReactNode> {
  const store = await administeredStore();
  const imports = listImports(store);
  const running = runningUpload();
  return (
    <>
      <Heading title="Import">
        A file needs a date and an incident type for each call. Add the incident number, so that corrections replace the
        old record, and whatever else you have: times, property use, station, shift, address, loss and casualties. Any
        other column, such as names or narratives, is stored only if you choose to keep it.
      </Heading>
      <Importer
        running={running}
        hasTimeZone={
          running !== undefined || hasRecords(store) || (readSettings(store).timeZone !== null && imports.length === 0)
        }
        undoneIds={imports.filter(({ undoneAt }) => undoneAt).map(({ id }) => id)}
      />
      <KeptList columns={listKeptColumns(store)} />
      <History imports={imports} />
    </>
  );
}
