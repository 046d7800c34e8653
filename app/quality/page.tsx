import type { Metadata } from "next";
import type { ReactNode } from "react";
import { correctedCount } from "@/lib/stats/query/corrected";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { qualityGrid, quality, type CrewFlags, type FieldRow, type Quality } from "@/lib/stats/questions/quality";
import type { TrendPoint } from "@/lib/stats/questions/trend";
import { shiftDays } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { lowerFirst, someOf } from "@/lib/text/words";
import { RankedBars } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Lack, Notice } from "../_components/page/notice";
import { pageOf } from "../_view/page-of";
import type { View } from "../_view/view";

export const metadata: Metadata = { title: "Data quality" };

interface Props {
  view: View;
  answer: Quality;
}

/** A crew with fewer records than this is not named for its rate. */
const FEWEST_RECORDS = 50;

function CrewsFigure({ view, answer: { crews, rows, caption } }: Props): ReactNode {
  const checks = rows.filter(({ flagged }) => flagged);
  if (crews.length === 0 || checks.length === 0) return null;
  const rateOf = ({ flagged, records }: CrewFlags): number => (100 * sum(Object.values(flagged))) / records;
  const [worst] = crews
    .filter(({ key, records }) => key !== UNKNOWN && records >= FEWEST_RECORDS)
    .sort((left, right) => rateOf(right) - rateOf(left));
  const grid: Grid = {
    columns: [
      { header: "Station or shift", format: "text" },
      { header: "Records", format: "count" },
      { header: "Flags for each 100", format: "rate" },
      ...checks.map(({ label }) => ({ header: label, format: "count" as const })),
    ],
    rows: crews.map((crew) => ({
      cells: [crew.label, crew.records, rateOf(crew), ...checks.map(({ key }) => crew.flagged[key] ?? 0)],
      links: Object.fromEntries(
        checks.flatMap(({ key }, index) =>
          crew.flagged[key]
            ? [[index + 3, view.link("/incidents", { ...view.filter, [crew.by]: [crew.key], check: key })]]
            : [],
        ),
      ),
    })),
  };
  return (
    <Figure
      title={worst ? `${worst.label} had the most flags for its number of records` : "Flags by station and shift"}
      caption={`A record can have several flags. ${caption}.`}
      grid={grid}
      isMadeUp={view.store.isDemo}
      className="wide"
    />
  );
}

function FieldsFigure({ view, answer: { fields, caption } }: Props): ReactNode {
  const rows = fields.filter(({ records }) => records > 0);
  const link = ({ key, filled, records }: FieldRow): string =>
    view.link("/incidents", { ...view.filter, lacking: filled < records ? key : undefined });
  const absent = rows.filter(({ filled }) => filled === 0).map(({ label }) => lowerFirst(label));
  const [emptiest] = rows.toSorted((left, right) => left.filled / left.records - right.filled / right.records);
  const title =
    absent.length > 0
      ? `These records have no ${someOf(absent, 3).replace(" and ", " or ")}`
      : `The emptiest field is ${lowerFirst(emptiest?.label ?? "")}, filled in ${formatShare(shareOf(emptiest?.filled ?? 0, emptiest?.records ?? 0))}`;
  return (
    <Figure
      title={title}
      caption={`How full each field is. Choose one for the records that lack it. ${view.store.isRestricted ? "Addresses and coordinates are left out for viewers. " : ""}${caption}.`}
      grid={gridOf<FieldRow>(
        rows,
        [
          ["Field", "text", (row) => row.label],
          ["Filled", "share", (row) => row.filled / row.records],
          ["Blank", "count", (row) => row.records - row.filled],
          ["Out of", "text", (row) => `${formatCount(row.records)} ${row.of}`],
        ],
        { links: (row) => ({ 0: link(row) }) },
      )}
      isMadeUp={view.store.isDemo}
    >
      <RankedBars
        headers={["Filled", "Blank"]}
        bars={rows.map((row) => ({
          label: row.of === "records" ? row.label : `${row.label}, of ${row.of}`,
          value: row.filled / row.records,
          figures: [formatShare(row.filled / row.records), formatCount(row.records - row.filled)],
          color: "var(--bar)",
          href: link(row),
        }))}
      />
    </Figure>
  );
}

function MonthsFigure({ view, months }: { view: View; months: TrendPoint[] }): ReactNode {
  if (months.length === 0)
    return <Lack title="No month is missing">Every month from the first record to the last is whole.</Lack>;
  const runs: TrendPoint[][] = [];
  for (const month of months) {
    const run = runs.at(-1);
    if (month.state === "gap" && run?.[0]?.state === "gap" && shiftDays(run.at(-1)?.to ?? "", 1) === month.from)
      run.push(month);
    else runs.push([month]);
  }
  const missing = months.filter(({ state }) => state === "gap").length;
  const grid = gridOf(runs, [
    [
      "Month",
      "text",
      (run) => (run.length > 1 ? `${run[0]?.label} to ${run.at(-1)?.label}` : (run[0]?.label ?? "")),
      { isInOrder: true },
    ],
    ["Calls", "count", (run) => run[0]?.calls ?? null],
    [
      "Note",
      "text",
      (run) => (run.length > 1 ? `no records for ${counted(run.length, "month")}` : (run[0]?.note ?? null)),
    ],
  ]);
  return (
    <Figure
      title={`${missing === 0 ? "No month is" : counted(missing, "month is", "months are")} missing, and ${counted(months.length - missing, "is", "are")} not whole`}
      caption="All the department’s calls, from the first record to the last, whatever the filter. Export the missing days again to fill them."
      grid={grid}
      isMadeUp={view.store.isDemo}
    />
  );
}

function CorrectedNotice({ view }: { view: View }): ReactNode {
  const { records, noCalls } = correctedCount(view.store, view.filter);
  if (records === 0) return null;
  return (
    <Notice>
      {counted(records, "record was", "records were")} corrected in Runsheet
      {noCalls > 0 && `, including ${formatCount(noCalls)} marked as not a call`}.{" "}
      <Link href={view.link("/incidents", { ...view.filter, having: "corrections" })}>List the corrected records.</Link>
    </Notice>
  );
}

export default pageOf("/quality", "Data quality", (view) => {
  const answer = quality(view.store, view.coverage, view.filter);
  const [first] = answer.rows;
  return (
    <>
      <Heading title="Data quality">
        Records that look wrong or incomplete. A flagged record still counts.{" "}
        {!view.isViewer &&
          "To fix one, open it and correct it here, or fix it in your records system and import it again."}
      </Heading>
      <CorrectedNotice view={view} />
      <Figure
        title={
          first?.flagged
            ? `The most common flag, on ${counted(first.flagged, "record")}: ${lowerFirst(first.label)}`
            : "No check that could be made flags a record"
        }
        caption={`Checks on ${counted(answer.records, "record")}. ${answer.caption}.`}
        grid={qualityGrid(answer, ({ key }) => view.link("/incidents", { ...view.filter, check: key }))}
        isMadeUp={view.store.isDemo}
      />
      <CrewsFigure view={view} answer={answer} />
      <div className="pair">
        <FieldsFigure view={view} answer={answer} />
        <MonthsFigure view={view} months={answer.months} />
      </div>
    </>
  );
});
