import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RankedBars } from "@/app/_components/charts/lazy";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { NoFigure, MissingColumn } from "@/app/_components/page/notice";
import { ChoiceTabs, Parts } from "@/app/_view/choice";
import { colorOfFilter } from "@/app/_view/color";
import { exploreLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { choiceOf, type View } from "@/app/_view/view";
import { aid, AID_SIDES, aidFinding, aidGrid } from "@/lib/stats/questions/aid";
import { overlap, overlapGrid, overlapNotes, type OverlapRow } from "@/lib/stats/questions/overlap";
import { captionOf, within } from "@/lib/stats/query/filter";
import { formatCount, formatShare, sum } from "@/lib/text/numbers";
import { isRecorded, stats } from "@/lib/stats/questions/stats";

export const metadata: Metadata = { title: "Overlapping calls and aid" };

function OverlapFigure({ view }: { view: View }): ReactNode {
  const answer = overlap(view.store, view.filter);
  const { calls, overlapping, most, rows, caption } = answer;
  if (calls === 0)
    return (
      <NoFigure title="Overlapping calls">
        <MissingColumn what="cleared times" column="“Alarm time” and “Cleared time” columns" />
      </NoFigure>
    );
  const link = ({ key }: OverlapRow): string => view.link("/incidents", { ...view.filter, "at-once": key });
  return (
    <Figure
      title={
        overlapping === 0
          ? "No call began while another was running"
          : `${formatShare(overlapping / calls)} of calls began while another was running`
      }
      caption={`Calls by how many were running at once. ${caption}. The most at once was ${most}.`}
      note={overlapNotes(answer)}
      method="A call runs from its alarm until the last unit clears. Only calls that pass the filter are counted, so choose a station to see its own."
      explore={exploreLink(view, { ...view.filter, "at-once": "2-" }, { by: "hour" })}
      grid={overlapGrid(answer, link)}
      isMadeUp={view.store.isDemo}
    >
      <RankedBars
        headers={["Calls", "Share"]}
        bars={rows.map((row) => ({
          label: row.label,
          value: row.calls,
          figures: [formatCount(row.calls), formatShare(row.share)],
          color: colorOfFilter(view.filter),
          href: link(row),
        }))}
      />
    </Figure>
  );
}

function AidFigure({ view }: { view: View }): ReactNode {
  const filter = { ...view.filter, excludeAidGiven: false };
  const hasPartners = isRecorded(stats(view.store, filter, "aid-partner").rows);
  const by = hasPartners ? choiceOf(view, "by", ["aid-partner", "series"]) : "series";
  const answer = aid(view.store, filter, by);
  if (!answer.isRecorded)
    return (
      <NoFigure title="Aid given and received">
        <MissingColumn what="aid codes" column="an “Aid” column" />
      </NoFigure>
    );
  if (answer.rows.length === 0) return <NoFigure title="Aid given and received">{`${aidFinding(answer)}.`}</NoFigure>;
  return (
    <Figure
      title={aidFinding(answer)}
      caption={`Mutual and automatic aid together. ${answer.caption}.`}
      note={[
        by === "aid-partner" &&
          sum(answer.rows.map(({ given, received }) => given + received)) >
            answer.total.given + answer.total.received &&
          "A call with two partners counts under each.",
        !hasPartners && !view.isViewer && "To see aid by partner, export an “Aid partner” column.",
      ]}
      controls={
        hasPartners && (
          <ChoiceTabs
            view={view}
            label="By"
            name="by"
            choices={[
              ["aid-partner", "Partner"],
              ["series", "Series"],
            ]}
            current={by}
          />
        )
      }
      method="“Other aid given” is a call outside your area that no other department reports."
      explore={exploreLink(view, filter, { by: "aid", split: by })}
      grid={aidGrid(answer, ({ key }, side) =>
        view.link("/incidents", within({ ...filter, [by]: [key] }, "aid", AID_SIDES[side])),
      )}
      isMadeUp={view.store.isDemo}
    />
  );
}

export default pageOf("/operations/workload", "Operations", (view) => (
  <>
    <Heading title="Operations">{captionOf(view.filter)}.</Heading>
    <Parts view={view} of="Operations" />
    <div className="pair">
      <OverlapFigure view={view} />
      <AidFigure view={view} />
    </div>
  </>
));
