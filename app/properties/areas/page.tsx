import type { Metadata } from "next";
import { RankedBars } from "@/app/_components/charts/lazy";
import { Figure } from "@/app/_components/figures/figure";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { NoFigure, MissingColumn, Notice } from "@/app/_components/page/notice";
import { ChoiceTabs, ownParameters, Parts } from "@/app/_view/choice";
import { colorOfFilter } from "@/app/_view/color";
import { exploreLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { choiceOf, type View } from "@/app/_view/view";
import { dimensionOf, familyOf, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import {
  areaDimensions,
  areas,
  areasFinding,
  areasGrid,
  areasNotes,
  byRate,
  FEW_FOR_RATE,
  RATE_METHOD,
  ratesNote,
  type AreaRow,
} from "@/lib/stats/questions/areas";
import { formatCount, formatRate, formatShare } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import type { ReactNode } from "react";
import { countChoice, rateChoice } from "../count-choice";

export const metadata: Metadata = { title: "Areas" };

const SHOWN = 25;

function AreasFigure({ view, offered }: { view: View; offered: [DimensionName, ...DimensionName[]] }): ReactNode {
  const [by, counted] = [choiceOf(view, "by", offered), countChoice(view, "fires")];
  const [filter, { one }] = [{ ...counted.filter, excludeAidGiven: true }, counted];
  const answer = areas(view.store, filter, by);
  const [{ isRate, tabs }, header] = [rateChoice(view, answer), `${upperFirst(one)}s`];
  const rows = isRate ? byRate(answer) : answer.rows.filter(({ calls }) => calls > 0);
  const link = ({ key }: AreaRow): string => view.link("/incidents", { ...filter, [by]: [key] });
  const controls = (
    <>
      {offered.length > 1 && (
        <ChoiceTabs
          view={view}
          label="Areas"
          name="by"
          choices={offered.map((name) => [
            name,
            `${dimensionOf(name).title}${familyOf(name) && offered.includes("neighborhood") ? " (your boundaries)" : ""}`,
          ])}
          current={by}
        />
      )}
      {counted.tabs}
      {tabs}
    </>
  );
  if (answer.rows.every(({ calls }) => calls === 0))
    return (
      <NoFigure
        title={
          answer.leftOut.hidden > 0
            ? `The places of these ${one}s are hidden from viewers`
            : `No ${one} is in any of these areas`
        }
      >
        {controls}
        <Notice>{areasNotes(answer, one)[0] ?? "The only calls that match this filter were aid given."}</Notice>
      </NoFigure>
    );
  // A rate from a few calls must not shrink the others' bars.
  const longest = rows.find(({ isFew }) => !isFew)?.rate || Infinity;
  const bars = rows.slice(0, SHOWN).map((row) => ({
    label: row.label,
    value: isRate ? Math.min(row.rate ?? 0, longest) : row.calls,
    figures: isRate
      ? [`${formatRate(row.rate)}${row.isFew ? "*" : ""}`, formatCount(row.calls)]
      : [formatCount(row.calls), formatShare(row.calls / answer.calls)],
    color: isRate && row.isFew ? "var(--bar-unknown)" : colorOfFilter(filter),
    href: link(row),
  }));
  return (
    <Figure
      title={areasFinding(answer, `${one}s`, isRate)}
      caption={[`${answer.caption}.`, rows.length > SHOWN && `The top ${SHOWN} of ${formatCount(rows.length)}.`]}
      legend={[
        isRate &&
          rows.slice(0, SHOWN).some(({ isFew }) => isFew) && {
            label: `* From under ${FEW_FOR_RATE} ${one}s, so chance can move it a lot`,
            mark: "none",
          },
      ]}
      note={[...(isRate ? [ratesNote(answer)] : []), ...areasNotes(answer, one)]}
      method={[isRate && RATE_METHOD]}
      explore={exploreLink(view, filter, { by })}
      grid={areasGrid(answer, header, link)}
      isMadeUp={view.store.isDemo}
      controls={controls}
      more={
        familyOf(by) && (
          <Link href={view.link("/properties/map", view.filter, { ...ownParameters(view), by, count: `${one}s` })}>
            See them on the map
          </Link>
        )
      }
    >
      <RankedBars bars={bars} headers={isRate ? ["Rate", header] : [header, "Share"]} />
    </Figure>
  );
}

export default pageOf("/properties/areas", "Properties", (view) => {
  const [first, ...others] = areaDimensions(view.store);
  return (
    <>
      <Heading title="Properties">{captionOf(view.filter)}.</Heading>
      <Parts view={view} of="Properties" />
      {first ? (
        <AreasFigure view={view} offered={[first, ...others]} />
      ) : (
        <MissingColumn what="areas" column="a “Neighborhood”, “District”, “ZIP” or “City” column" />
      )}
      <ForAdministrators>
        <p className="source">
          <Link href="/settings/areas">Add your own boundaries, or each area’s population for rates</Link>.
        </p>
      </ForAdministrators>
    </>
  );
});
