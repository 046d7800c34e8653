// What the report's page and the grant table's have in common.
import type { ReactNode } from "react";
import type { Store } from "@/db/store";
import { periodsWithRecords, type ReportPeriod } from "@/lib/report/period";
import { coveredBy, type Coverage } from "@/lib/stats/query/coverage";
import type { Parameters } from "@/lib/stats/query/filter";
import { stats } from "@/lib/stats/questions/stats";
import { daysIn } from "@/lib/text/calendar";
import { joinKeys } from "@/lib/text/key-list";
import { isRefusal } from "@/lib/text/refusal";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { PartLinks } from "../_components/page/tabs";
import { hrefOf } from "../_view/view";
import { LinkMenu } from "./controls";

const ALL_DEPARTMENTS = "All together";
const MOST_DEPARTMENTS = 400;

const PAGES = {
  "/report": [
    "Report",
    "A finished document for a year, a quarter or a month. It is made for the public, and names no house or business.",
  ],
  "/report/grant": [
    "Grant table",
    "Three years of call volume, in the rows of FEMA’s Assistance to Firefighters Grant application.",
  ],
} as const;
type Path = keyof typeof PAGES;

/** Of the two latest years, the one that the records cover more of: in March, that is last year. */
export function openingPeriod(coverage: Coverage, fiscalYearStart: number): ReportPeriod | undefined {
  const shareOf = ({ from, to }: ReportPeriod): number =>
    daysIn(coveredBy(coverage, { from, to })) / daysIn([{ from, to }]);
  return periodsWithRecords({ ...coverage, ...coverage.usual }, fiscalYearStart)
    .filter(({ kind }) => kind === "year")
    .slice(0, 2)
    .sort((left, right) => shareOf(right) - shareOf(left))[0];
}

export function DepartmentMenu({
  store,
  path,
  own,
  department,
}: {
  store: Store;
  path: Path;
  own: Parameters;
  department?: string[];
}): ReactNode {
  const departments = stats(store, {}, "department").rows.slice(0, MOST_DEPARTMENTS);
  return (
    departments.length > 1 && (
      <LinkMenu
        label="Department"
        current={departments.find(({ key }) => department?.includes(key))?.label ?? ALL_DEPARTMENTS}
        options={[{ key: "", label: ALL_DEPARTMENTS }, ...departments].map(({ key, label }) => ({
          label,
          group: "Departments",
          href: hrefOf(path, { ...own, department: key ? joinKeys([key]) : undefined }),
        }))}
      />
    )
  );
}

export function reportPage(path: Path, draw: () => ReactNode): ReactNode {
  let content;
  try {
    content = draw();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    content = (
      <Notice tone="fault">
        {error.message} <Link href={path}>Open the latest {PAGES[path][0].toLowerCase()}.</Link>
      </Notice>
    );
  }
  return (
    <div className="report-page">
      <Heading title="Report">{PAGES[path][1]}</Heading>
      <PartLinks
        label="Report"
        tabs={Object.entries(PAGES).map(([href, [label]]) => ({ label, href, isCurrent: href === path }))}
      />
      {content}
    </div>
  );
}
