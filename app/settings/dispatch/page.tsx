import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MissingColumn } from "@/app/_components/page/notice";
import { Tabs } from "@/app/_components/page/tabs";
import type { PageProps } from "@/app/_view/page-of";
import { searchParameters } from "@/app/_view/view";
import { requireAdministrator, shownStore } from "@/lib/server/stores";
import { coverageOf, extentOf } from "@/lib/stats/query/coverage";
import { dispatchWordings } from "@/lib/stats/questions/dispatched";
import { wordings } from "@/lib/stats/questions/wordings";
import { SettingsHeading } from "../settings-heading";
import { Classes } from "./classes";
import { Kinds } from "./kinds";

export const metadata: Metadata = { title: "Dispatch wording" };

export default async function DispatchWordingPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdministrator();
  const [parameters, store] = [searchParameters(await searchParams), await shownStore()];
  const showsClasses = parameters.show === "classified" || parameters.show === "unclassified";
  const all = wordings(store);
  return (
    <>
      <SettingsHeading current="/settings/dispatch" />
      {all.length === 0 ? (
        <MissingColumn what="dispatch types" column="a “Dispatch type” column" />
      ) : (
        <>
          <Tabs
            label="Sort into"
            tabs={[
              { label: "Kinds of call", href: "/settings/dispatch", isCurrent: !showsClasses },
              { label: "Dispatch classes", href: "/settings/dispatch?show=unclassified", isCurrent: showsClasses },
            ]}
          />
          {showsClasses ? (
            <Classes all={dispatchWordings(store)} parameters={parameters} />
          ) : (
            <Kinds all={all} dates={extentOf(coverageOf(store).spans)} parameters={parameters} />
          )}
        </>
      )}
    </>
  );
}
