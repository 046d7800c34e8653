import type { Metadata } from "next";
import type { ReactNode } from "react";
import { exploration, EXPLORE_MEASURES, type Exploration } from "@/lib/stats/figures/exploration";
import { neutralHeading } from "@/lib/stats/figures/headings";
import { lossNote } from "@/lib/stats/figures/loss-note";
import { kindsNote, mixOf } from "@/lib/stats/figures/mix";
import { lengthNote, readAgainst } from "@/lib/stats/query/against";
import { totalOf } from "@/lib/stats/query/breakdown";
import { dimensionOf, isList, UNKNOWN } from "@/lib/stats/query/dimensions";
import { holeNote, unevenWeeksNote } from "@/lib/stats/query/coverage";
import { captionOf, within } from "@/lib/stats/query/filter";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { counted, formatCount } from "@/lib/text/numbers";
import { breakNote } from "../_components/figures/change-words";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { NoFigure } from "../_components/page/notice";
import { HeatTable } from "../_components/tables/heat-table";
import { ChoiceTabs } from "../_view/choice";
import { apiLink } from "../_view/drill";
import { fixedPeriods } from "../_view/filter-controls";
import { filteredPage, type PageProps } from "../_view/page-of";
import type { View } from "../_view/view";
import { comparedWith, answerHeading, isAverage, isFew, isTime, pivotGrid, recordsLinkFor, totalLine } from "./answer";
import { drawBars, drawLines, type Drawn } from "./charts";
import { askedIn, CHART_NAMES, offerFor, type Asked } from "./choices";
import { Definitions } from "./definitions";
import { QuestionBar } from "./question-bar";
import { Suggestions } from "./suggestions";
import { peopleByTime, peopleNotes } from "@/lib/stats/questions/people";

export const metadata: Metadata = { title: "Explore" };

const MOST = { columns: 31, cells: 3000, rows: 400 };

/** No more than a page can carry: the busiest rows and columns, each in its own order. */
function cutToSize(whole: Exploration): Exploration {
  const busiest = <Item extends { calls: number }>(items: Item[], most: number): Set<Item> =>
    new Set(items.toSorted((left, right) => right.calls - left.calls).slice(0, most));
  const columns = busiest(whole.columns, MOST.columns);
  const rows = busiest(whole.rows, Math.min(MOST.rows, MOST.cells / Math.max(1, columns.size)));
  const isKept = (_: unknown, at: number): boolean => columns.has(whole.columns[at] as Exploration["columns"][number]);
  return {
    ...whole,
    columns: whole.columns.filter(isKept),
    rows: whole.rows.filter((row) => rows.has(row)).map((row) => ({ ...row, cells: row.cells.filter(isKept) })),
  };
}

function notesOn(
  view: View,
  answer: Exploration,
  { measure, by, split, chart }: Asked,
): (string | false | null | undefined)[] {
  const { against, isWithheld } = answer;
  const isBy = (name: string): boolean => by === name || split === name;
  const untypedNeris = totalOf(
    view.store,
    within(within(view.filter, isBy("type") ? "type" : "category", [UNKNOWN]), "vocabulary", ["NERIS"]),
  ).calls;
  return [
    against && (!isAverage(answer) || against.before.length === 0) && lengthNote(against),
    isWithheld &&
      (measure === "loss" && answer.total.before === null
        ? "Loss is not compared, because far fewer reports give a figure in one of the periods."
        : breakNote(against?.break, view.coverage)),
    !isWithheld &&
      against?.break === "neris" &&
      (isBy("kind") || isBy("series")) &&
      "One period was reported in NERIS, which defines some of these a little differently.",
    measure === "loss" && lossNote(view.store, view.filter),
    isBy("kind") && kindsNote(mixOf(view.store, view.filter, null)),
    (isBy("type") || isBy("category")) &&
      untypedNeris > 0 &&
      `${counted(untypedNeris, "NERIS call has", "NERIS calls have")} no exact NFIRS code. To see every call, choose “Kind of call” or “NERIS type”.`,
    ...[answer.by, answer.split ?? []]
      .flat()
      .filter(isList)
      .map((name) => `${dimensionOf(name).listNote}, so the parts can add up to more than the total.`),
    chart !== "bars" &&
      answer.rows.some((row) => [row, ...row.cells].some((cell) => isFew(answer, cell))) &&
      `Some of these figures rest on ${FEW_CALLS} calls or fewer.`,
    ...(answer.measure.question === "people" ? peopleNotes(peopleByTime(view.store, view.filter)()) : []),
    holeNote(view.coverage, view.filter),
  ];
}

function drawAnswer(view: View, asked: Asked): ReactNode {
  const { store, filter } = view;
  const { measure, by, split, against, chart } = asked;
  const whole = exploration(store, view.coverage, filter, measure, { by, split, against });
  if (!whole.rows.some(({ value, before }) => value || before))
    return (
      <NoFigure
        title={neutralHeading(whole.measure.words, by)}
      >{`The records have nothing to show for this filter: ${captionOf(filter)}.`}</NoFigure>
    );
  const [answer, link] = [cutToSize(whole), recordsLinkFor(view, whole)];
  const isCut = answer.rows.length < whole.rows.length || answer.columns.length < whole.columns.length;
  const uneven =
    (by === "weekday" || split === "weekday") && !isAverage(whole) && unevenWeeksNote(view.coverage, filter);
  const title = answerHeading(view, whole, Boolean(uneven));
  const draw: Record<Asked["chart"], () => Drawn | null> = {
    bars: () => drawBars(view, whole, link),
    line: () => drawLines(view, whole, link),
    heat: () => ({
      chart: (
        <HeatTable
          grid={pivotGrid(view, answer, link, true)}
          label={title}
          className={answer.columns.length > 12 ? "hours" : ""}
        />
      ),
      legend: [{ label: isTime(answer) ? "Darker is slower" : "Darker is more", mark: "box", color: "var(--heat)" }],
      leftOut: [against !== undefined && "The table has the other dates."],
    }),
    pivot: () => null,
  };
  const drawn = draw[chart]();
  const what = neutralHeading(
    isTime(whole) ? `${whole.measure.label},` : whole.measure.label,
    by,
    ...(split ? [split] : []),
  );
  const csv = apiLink(view, answer.measure.question ?? "stats", filter, {
    by,
    split,
    against: view.parameters.against,
    format: "csv",
  });
  return (
    <>
      <Figure
        key={chart}
        title={title}
        caption={[what !== title && `${what}.`, `${captionOf(filter)}.`, comparedWith(answer), totalLine(answer)]}
        legend={drawn?.legend}
        note={[
          ...notesOn(view, whole, asked),
          uneven,
          ...(drawn?.leftOut ?? []),
          isCut &&
            `Tables here have the busiest ${formatCount(answer.rows.length)} rows${split ? ` and ${answer.columns.length} columns` : ""}.`,
        ]}
        grid={pivotGrid(view, answer, link)}
        isMadeUp={store.isDemo}
        controls={
          <ChoiceTabs
            view={view}
            label="As"
            name="chart"
            choices={asked.charts.map((name) => [name, CHART_NAMES[name]])}
            current={chart}
          />
        }
        more={
          <>
            <Link href={link()}>See the records</Link>
            {isCut && (
              <a download href={csv}>
                Download every row
              </a>
            )}
          </>
        }
      >
        {drawn?.chart}
      </Figure>
      <Definitions view={view} answer={whole} />
    </>
  );
}

export default function ExplorePage(props: PageProps): Promise<ReactNode> {
  return filteredPage("/explore", props, (view) => {
    const offer = offerFor(view);
    const asked = askedIn(view, offer);
    return (
      <>
        <Heading title="Explore" />
        <Suggestions view={view} offer={offer} />
        <QuestionBar
          measures={offer.measures.map((value) => ({ value, label: EXPLORE_MEASURES[value].label }))}
          dimensions={offer.dimensions.map(({ key, label, group }) => ({ value: key, label, group }))}
          periods={fixedPeriods(view)}
          usualBy={asked.by}
          other={(asked.against ?? readAgainst("year-before", view.coverage, view.filter)).other}
        />
        {drawAnswer(view, asked)}
      </>
    );
  });
}
