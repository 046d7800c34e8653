import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Link } from "@/app/_components/page/link";
import { Tabs } from "@/app/_components/page/tabs";
import { DISPATCH_CLASSES } from "@/lib/codes/dispatch/classes";
import type { Parameters } from "@/lib/stats/query/filter";
import type { DispatchWording } from "@/lib/stats/questions/dispatched";
import { counted, formatCount, formatShare, sum } from "@/lib/text/numbers";
import { confirmClasses } from "./actions";
import { ClassRow } from "./class-row";
import { pageOfWordings } from "./paging";

function callsWithWordings(wordings: DispatchWording[]): number {
  return sum(wordings.map(({ calls }) => calls));
}

function classesHref(isDone: boolean, skip = 0): string {
  return `/settings/dispatch?show=${isDone ? "classified" : "unclassified"}&skip=${skip}`;
}

export function Classes({ all, parameters }: { all: DispatchWording[]; parameters: Parameters }): ReactNode {
  const [open, done] = [
    all.filter(({ standing }) => standing === "unclassified"),
    all.filter(({ standing }) => standing !== "unclassified"),
  ];
  const showsDone = parameters.show === "classified" || open.length === 0;
  const { rows, next } = pageOfWordings(showsDone ? done : open, parameters.skip);
  return (
    <section className="block">
      <h2>
        {formatShare(callsWithWordings(done) / (callsWithWordings(all) || 1))} of{" "}
        {counted(callsWithWordings(all), "dispatched call")} have a class
      </h2>
      <p className="source">
        Classes are optional. They sort your dispatch wordings into one county’s standard list, in more detail than
        kinds of call. Suggestions come from rules that an AI model drafted, and count only once you confirm them. With
        “or High Risk”, a call goes in the high-risk class if its property use is a high-risk one.{" "}
        <Link href="/codes?list=dispatch">What each class means.</Link>
      </p>
      <Tabs
        label="Show"
        tabs={[false, true].map((isDone) => ({
          label: isDone ? `Classified (${formatCount(done.length)})` : `Unclassified (${formatCount(open.length)})`,
          href: classesHref(isDone),
          isCurrent: isDone === showsDone,
        }))}
      />
      <ActionForm
        action={confirmClasses}
        bar={
          <>
            <button className="primary">Confirm the checked rows</button>
            {next !== null && <Link href={classesHref(showsDone, next)}>Less frequent wordings</Link>}
          </>
        }
      >
        <div className="wordings">
          {rows.map((wording) => (
            <ClassRow
              key={`${wording.dispatchType} ${wording.standing} ${wording.classes.join()}`}
              wording={wording}
              classes={DISPATCH_CLASSES.map(({ key }) => key)}
            />
          ))}
        </div>
      </ActionForm>
    </section>
  );
}
