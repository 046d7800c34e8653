import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { MissingColumn } from "@/app/_components/page/notice";
import { Tabs } from "@/app/_components/page/tabs";
import type { PageProps } from "@/app/_view/page-of";
import { flatten } from "@/app/_view/view";
import { DISPATCH_CLASSES } from "@/lib/codes/dispatch/classes";
import { requireAdministrator, shownStore } from "@/lib/server/stores";
import { dispatchWordings, type DispatchWording } from "@/lib/stats/questions/dispatched";
import { counted, formatCount, formatShare, sum } from "@/lib/text/numbers";
import { confirmClasses } from "../actions";
import { SettingsParts } from "../parts";
import { WordingRow } from "./wording-row";

export const metadata: Metadata = { title: "Dispatch wording" };

const PAGE = 40;

function callsIn(wordings: DispatchWording[]): number {
  return sum(wordings.map(({ calls }) => calls));
}

export default async function DispatchWordingPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdministrator();
  const { show, skip } = flatten(await searchParams);
  const all = dispatchWordings(await shownStore());
  const [open, done] = [
    all.filter(({ standing }) => standing === "unclassified"),
    all.filter(({ standing }) => standing !== "unclassified"),
  ];
  const showsDone = show === "classified" || open.length === 0;
  const listed = showsDone ? done : open;
  const start = Math.max(0, Math.min(Number(skip) || 0, listed.length - 1));
  const hrefOf = (isDone: boolean, from = 0): string =>
    `/settings/dispatch?show=${isDone ? "classified" : "unclassified"}&skip=${from}`;
  return (
    <>
      <Heading title="Settings" />
      <SettingsParts current="/settings/dispatch" />
      {all.length === 0 ? (
        <MissingColumn what="dispatch types" column="a “Dispatch type” column" />
      ) : (
        <section className="block">
          <h2>
            {formatShare(callsIn(done) / callsIn(all))} of {counted(callsIn(all), "dispatched call")} have a class
          </h2>
          <p className="source">
            Most frequent first. Suggestions come from rules that an AI model drafted, and count only once you confirm
            them. “Or High Risk” lets the property use decide.{" "}
            <Link href="/codes?list=dispatch">What each class means.</Link>
          </p>
          <Tabs
            label="Show"
            tabs={[false, true].map((isDone) => ({
              label: isDone ? `Classified (${formatCount(done.length)})` : `Unclassified (${formatCount(open.length)})`,
              href: hrefOf(isDone),
              isCurrent: isDone === showsDone,
            }))}
          />
          <ActionForm
            action={confirmClasses}
            bar={
              <>
                <button className="primary">Confirm the ticked rows</button>
                {start + PAGE < listed.length && (
                  <Link href={hrefOf(showsDone, start + PAGE)}>Less frequent wordings</Link>
                )}
              </>
            }
          >
            <div className="wordings">
              {listed.slice(start, start + PAGE).map((wording) => (
                <WordingRow
                  key={`${wording.dispatchType} ${wording.standing} ${wording.classes.join()}`}
                  wording={wording}
                  classes={DISPATCH_CLASSES.map(({ key }) => key)}
                />
              ))}
            </div>
          </ActionForm>
        </section>
      )}
    </>
  );
}
