import type { Metadata } from "next";
import type { ReactNode } from "react";
import { zeroLossNote } from "@/lib/stats/figures/loss-note";
import { CLEAR_DEVIATIONS, deviationsApart } from "@/lib/stats/inference/chance";
import { correctedCount } from "@/lib/stats/query/corrected";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { qualityGrid, quality, type CrewFlags, type FieldRow, type Quality } from "@/lib/stats/questions/quality";
import type { TrendPoint } from "@/lib/stats/questions/trend";
import { shiftDays } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatRate, formatShare, sum } from "@/lib/text/numbers";
import { listOf, lowerFirst } from "@/lib/text/words";
import { RankedBars } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { NoFigure, Notice } from "../_components/page/notice";
import { exploreLink } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import type { View } from "../_view/view";

export const metadata: Metadata = { title: "Data quality" };

interface Props {
  view: View;
  answer: Quality;
}

/** A crew with fewer records than this is not named for its rate. */
const FEWEST_RECORDS = 50;
const MOST_NAMED_FIELDS = 3;

function flagsOf({ flagged }: CrewFlags): number {
  return sum(Object.values(flagged));
}

function rateOf(crew: CrewFlags): number {
  return crew.records === 0 ? 0 : (100 * flagsOf(crew)) / crew.records;
}

/** The station or shift with the highest rate of flags, unless chance could explain its lead over the next. */
function clearlyWorst(crews: CrewFlags[], kind: CrewFlags["by"]): CrewFlags | undefined {
  const [first, next] = crews
    .filter(({ by, key, records }) => by === kind && key !== UNKNOWN && records >= FEWEST_RECORDS)
    .sort((left, right) => rateOf(right) - rateOf(left));
  if (!first || !next) return undefined;
  return deviationsApart(flagsOf(first), flagsOf(next), 1, next.records / first.records) >= CLEAR_DEVIATIONS
    ? first
    : undefined;
}

function ChecksFigure({ view, answer }: Props): ReactNode {
  const rows = answer.rows.filter(({ flagged }) => flagged !== null);
  const [[first, second], unmade] = [rows, answer.rows.length - rows.length];
  if (answer.records === 0) return <NoFigure title="Nothing to check">No record matches the filter.</NoFigure>;
  if (!first)
    return (
      <NoFigure title="These records can’t be checked">
        The checks need arrival or cleared times, incident types or property uses. These records have none of those.
      </NoFigure>
    );
  const title = !first.flagged
    ? `No problems found by ${counted(rows.length, "check")}`
    : second?.flagged && deviationsApart(first.flagged, second.flagged, 1) < CLEAR_DEVIATIONS
      ? `Problems found by ${rows.filter(({ flagged }) => flagged).length} of ${rows.length} checks`
      : `Most common problem: ${lowerFirst(first.label)} (${counted(first.flagged, "record")})`;
  const skipped = `${counted(unmade, "other check needs", "other checks need")} NFIRS reports or fields that these records don’t have. `;
  return (
    <Figure
      title={title}
      caption={`${counted(answer.records, "record")} checked. ${unmade > 0 ? skipped : ""}${answer.caption}.`}
      grid={qualityGrid({ ...answer, rows }, ({ key }) => view.link("/incidents", { ...view.filter, check: key }))}
      isMadeUp={view.store.isDemo}
    />
  );
}

function CrewsFigure({ view, answer: { crews, rows, caption } }: Props): ReactNode {
  const checks = rows.filter(({ flagged }) => flagged);
  if (crews.length === 0 || checks.length === 0) return null;
  const worst = clearlyWorst(crews, "station") ?? clearlyWorst(crews, "shift");
  const grid: Grid = {
    columns: [
      { header: "Station or shift", format: "text" },
      { header: "Records", format: "count" },
      { header: "Flags per 100 records", format: "rate" },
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
      title={
        worst
          ? `${worst.label} had the highest flag rate of any ${worst.by}: ${formatRate(rateOf(worst))} per 100 records`
          : "Flags by station and shift"
      }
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
  const emptiestFirst = rows.toSorted((left, right) => left.filled / left.records - right.filled / right.records);
  const [emptiest] = emptiestFirst;
  const patchy = emptiestFirst.find(({ filled, records }) => filled > 0 && filled < records);
  const title =
    absent.length > MOST_NAMED_FIELDS
      ? `${absent.length} of ${rows.length} fields are blank in every record`
      : absent.length > 0
        ? `These records have no ${listOf(absent, "or")}`
        : emptiest && emptiest.filled < emptiest.records
          ? `Most often blank: ${lowerFirst(emptiest.label)} (${formatShare(1 - emptiest.filled / emptiest.records)} of ${emptiest.of})`
          : "Every field is filled in";
  return (
    <Figure
      title={title}
      caption={`How often each field is filled in. Choose one to list the records where it is blank. ${view.store.isRestricted ? "Addresses and coordinates are left out for viewers. " : ""}${caption}.`}
      note={[zeroLossNote(view.store, view.filter)]}
      explore={exploreLink(view, { ...view.filter, lacking: patchy?.key ?? view.filter.lacking }, {})}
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
    return (
      <NoFigure title="No month is missing">The records cover every month from the first call to the last.</NoFigure>
    );
  const runs: TrendPoint[][] = [];
  for (const month of months) {
    const run = runs.at(-1);
    if (month.state === "gap" && run?.[0]?.state === "gap" && shiftDays(run.at(-1)?.to ?? "", 1) === month.from)
      run.push(month);
    else runs.push([month]);
  }
  const missing = months.filter(({ state }) => state === "gap").length;
  const counts = [
    ...(missing > 0 ? [`${counted(missing, "month has", "months have")} no records`] : []),
    ...(missing < months.length
      ? [`${counted(months.length - missing, "month is", "months are")} only partly covered`]
      : []),
  ];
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
      title={listOf(counts)}
      caption="Covers all your records, whatever the filter. If you ran calls on the days that are missing, export those days and import them."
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
  return (
    <>
      <Heading title="Data quality">
        Records that look wrong or incomplete. A flagged record still counts.{" "}
        {!view.isViewer &&
          "To fix one, open it and correct it here, or fix it in your records system and import it again."}
      </Heading>
      <CorrectedNotice view={view} />
      <ChecksFigure view={view} answer={answer} />
      <CrewsFigure view={view} answer={answer} />
      <div className="pair">
        <FieldsFigure view={view} answer={answer} />
        <MonthsFigure view={view} months={answer.months} />
      </div>
    </>
  );
});
