import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readReportEdits } from "@/db/report-edits";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { buildReport } from "@/lib/report/build";
import { parsePeriod, periodsWithRecords, type ReportPeriod } from "@/lib/report/period";
import { REPORT_FORMS } from "@/lib/report/write/forms";
import { currentPerson, shownStore } from "@/lib/server/stores";
import { coverageOf, coveredBy, type Coverage } from "@/lib/stats/query/coverage";
import { parseFilter, type Parameters } from "@/lib/stats/query/filter";
import { stats } from "@/lib/stats/questions/stats";
import { daysIn } from "@/lib/text/calendar";
import { joinKeys } from "@/lib/text/key-list";
import { isRefusal } from "@/lib/text/refusal";
import { upperFirst } from "@/lib/text/words";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import type { PageProps } from "../_view/page-of";
import { searchParameters, hrefOf } from "../_view/view";
import { LinkMenu, PrintButton } from "./controls";
import { Editor } from "./editor";
import { Paper } from "./paper";
import { sourceLinks } from "./sources";

export const metadata: Metadata = { title: "Report" };

const ALL_DEPARTMENTS = "All together";
const MOST_DEPARTMENTS = 400;

/** Of the two latest years, the one that the records cover more of: in March, that is last year. */
function openingPeriod(coverage: Coverage, fiscalYearStart: number): ReportPeriod | undefined {
  const shareOf = ({ from, to }: ReportPeriod): number =>
    daysIn(coveredBy(coverage, { from, to })) / daysIn([{ from, to }]);
  return periodsWithRecords({ ...coverage, ...coverage.usual }, fiscalYearStart)
    .filter(({ kind }) => kind === "year")
    .slice(0, 2)
    .sort((left, right) => shareOf(right) - shareOf(left))[0];
}

function drawn(store: Store, parameters: Parameters, mayChange: boolean): ReactNode {
  const { department } = parseFilter({ department: parameters.department });
  const { fiscalYearStart, name } = readSettings(store);
  const coverage = coverageOf(store, { department });
  const periods = periodsWithRecords(coverage, fiscalYearStart);
  const period =
    (!parameters.year && !parameters.month && openingPeriod(coverage, fiscalYearStart)) ||
    parsePeriod(parameters, fiscalYearStart);
  const report = buildReport(store, period, department);
  const departments = stats(store, {}, "department").rows.slice(0, MOST_DEPARTMENTS);
  const own = { ...period.parameters, department: parameters.department };
  return (
    <>
      <div className="toolbar start">
        <LinkMenu
          label="Period"
          current={period.label}
          options={periods.map(({ kind, label, parameters: its }) => ({
            label,
            group: `${upperFirst(kind)}s`,
            href: hrefOf("/report", { ...its, department: parameters.department }),
          }))}
        />
        {departments.length > 1 && (
          <LinkMenu
            label="Department"
            current={departments.find(({ key }) => department?.includes(key))?.label ?? ALL_DEPARTMENTS}
            options={[{ key: "", label: ALL_DEPARTMENTS }, ...departments].map(({ key, label }) => ({
              label,
              group: "Departments",
              href: hrefOf("/report", { ...own, department: key ? joinKeys([key]) : undefined }),
            }))}
          />
        )}
        {Object.entries(REPORT_FORMS).map(([format, form], index) => (
          <a
            key={format}
            className={index === 0 ? "button primary" : "button"}
            download
            href={hrefOf("/api/v1/report", { ...own, format, demo: store.isDemo ? "true" : undefined })}
          >
            Download {form.name}
          </a>
        ))}
        <PrintButton />
      </div>
      {mayChange && !name && (
        <p className="more">
          The cover has no name of yours yet. <Link href="/settings">Name your department.</Link>
        </p>
      )}
      {mayChange && (
        <Editor period={period} edits={readReportEdits(store, period)} shown={report.sections.map(({ key }) => key)} />
      )}
      <Paper report={report} sources={sourceLinks(period, department)} />
    </>
  );
}

export default async function ReportPage({ searchParams }: PageProps): Promise<ReactNode> {
  const [parameters, store] = [searchParameters(await searchParams), await shownStore()];
  let content;
  try {
    content = drawn(store, parameters, (await currentPerson())?.role === "administrator");
  } catch (error) {
    if (!isRefusal(error)) throw error;
    content = (
      <Notice tone="fault">
        {error.message} <Link href="/report">Open the latest report.</Link>
      </Notice>
    );
  }
  return (
    <div className="report-page">
      <Heading title="Report">
        A finished document for a year, a quarter or a month. It is made for the public: it names no address but the
        blocks of the largest fires.
      </Heading>
      {content}
    </div>
  );
}
