import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listPhotos, readReportEdits } from "@/db/report-edits";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { draftReport } from "@/lib/report/build";
import { parsePeriod, periodsWithRecords, REPORT_SHAPE } from "@/lib/report/period";
import { reworded, rewordingScope } from "@/lib/report/rewording";
import { REPORT_FORMS } from "@/lib/report/write/forms";
import { currentPerson, shownStore } from "@/lib/server/stores";
import { coverageOf } from "@/lib/stats/query/coverage";
import { parseFilter, type Parameters } from "@/lib/stats/query/filter";
import { parseOwn } from "@/lib/stats/questions/question";
import { upperFirst } from "@/lib/text/words";
import { Link } from "../_components/page/link";
import { Tabs } from "../_components/page/tabs";
import type { PageProps } from "../_view/page-of";
import { searchParameters, hrefOf } from "../_view/view";
import { LinkMenu, PrintButton } from "./controls";
import { Editor } from "./editor";
import { Paper } from "./paper";
import { Photos } from "./photos";
import { DepartmentMenu, openingPeriod, reportPage } from "./report-page";
import { sourceLinks } from "./sources";
import { Wording } from "./wording";
import { likelyTestCalls } from "@/lib/stats/questions/wordings";
import { Notice } from "../_components/page/notice";
import { hasUnsortedPriorities } from "@/lib/stats/questions/response";

export const metadata: Metadata = { title: "Report" };

const EDITION_NAMES = { council: "Council: short, with no codes", full: "Full: every table" };

function drawn(store: Store, parameters: Parameters, mayChange: boolean): ReactNode {
  const { department } = parseFilter({ department: parameters.department });
  const { edition = "council" } = parseOwn(REPORT_SHAPE, parameters);
  const { fiscalYearStart, name } = readSettings(store);
  const coverage = coverageOf(store, { department });
  const period =
    (!parameters.year && !parameters.month && openingPeriod(coverage, fiscalYearStart)) ||
    parsePeriod(parameters, fiscalYearStart);
  const [draft, edits] = [draftReport(store, period, department, edition), readReportEdits(store, period)];
  const report = reworded(draft, edits.rewordings, rewordingScope(edition, department));
  const filter = { from: period.from, to: period.to, department };
  const chosen = { department: parameters.department, edition: parameters.edition };
  const own = { ...period.parameters, ...chosen };
  const edited = { period, department: parameters.department, draft, edits };
  return (
    <>
      <div className="toolbar start">
        <LinkMenu
          label="Period"
          current={period.label}
          options={periodsWithRecords(coverage, fiscalYearStart).map(({ kind, label, parameters: its }) => ({
            label,
            group: `${upperFirst(kind)}s`,
            href: hrefOf("/report", { ...its, ...chosen }),
          }))}
        />
        <DepartmentMenu store={store} path="/report" own={own} department={department} />
        <Tabs
          label="Edition"
          tabs={Object.entries(EDITION_NAMES).map(([key, label]) => ({
            label,
            href: hrefOf("/report", { ...own, edition: key }),
            isCurrent: key === edition,
          }))}
        />
      </div>
      <div className="toolbar start">
        {Object.entries(REPORT_FORMS)
          .filter(([, { editions }]) => editions.includes(edition))
          .map(([format, form], index) => (
            <a
              key={format}
              className={index === 0 ? "button primary" : "button"}
              download
              href={hrefOf("/api/v1/report", { ...own, edition, format, demo: store.isDemo ? "true" : undefined })}
            >
              Download {form.name}
            </a>
          ))}
        <PrintButton />
      </div>
      {mayChange && likelyTestCalls(store, filter) > 0 && (
        <Notice>
          Some of these calls look like tests or move-ups.{" "}
          <Link href="/settings/dispatch">Mark them as not a call</Link> to take them out of the report.
        </Notice>
      )}
      {mayChange && hasUnsortedPriorities(store, filter) && (
        <p className="more">
          Response times here mix emergencies with routine calls.{" "}
          <Link href="/settings/objectives">Say which priorities are emergencies</Link> to show them apart.
        </p>
      )}
      {mayChange && !name && (
        <p className="more">
          The cover has no name of yours yet. <Link href="/settings">Name your department.</Link>
        </p>
      )}
      {mayChange && (
        <>
          <Editor {...edited} />
          <Photos {...edited} photos={listPhotos(store, period)} />
          <Wording {...edited} outdated={report.outdated} />
        </>
      )}
      <Paper report={report} sources={sourceLinks(period, department, edition)} />
    </>
  );
}

export default async function ReportPage({ searchParams }: PageProps): Promise<ReactNode> {
  const [parameters, store] = [searchParameters(await searchParams), await shownStore()];
  const mayChange = (await currentPerson())?.role === "administrator";
  return reportPage("/report", () => drawn(store, parameters, mayChange));
}
