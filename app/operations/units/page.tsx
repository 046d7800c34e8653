import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Heading } from "@/app/_components/page/heading";
import { NoFigure, MissingColumn } from "@/app/_components/page/notice";
import { ChoiceTabs, Parts } from "@/app/_view/choice";
import { pageOf } from "@/app/_view/page-of";
import { choiceOf, type View } from "@/app/_view/view";
import { captionOf } from "@/lib/stats/query/filter";
import { units } from "@/lib/stats/questions/units/units";
import { compareNaturally } from "@/lib/text/words";
import { OneUnit } from "./one-unit";
import { ReliabilityFigure } from "./reliability-figure";
import { TurnoutFigure, UnitsFigure, UtilizationFigure } from "./unit-figures";

export const metadata: Metadata = { title: "Units" };

function UnitsContent({ view }: { view: View }): ReactNode {
  const answer = units(view.store, view.filter);
  const [first] = answer.rows;
  if (!first)
    return (
      <NoFigure title="Units">
        <MissingColumn what="units" column="a “Unit” column" />
      </NoFigure>
    );
  if (view.filter.unit?.length === 1) return <OneUnit view={view} answer={answer} unit={first} />;
  const types = [...new Set(answer.rows.flatMap(({ type }) => type ?? []))].sort(compareNaturally);
  const type = choiceOf(view, "unit-type", ["", ...types]);
  const shown = type
    ? { ...answer, caption: `${answer.caption} · ${type} units`, rows: answer.rows.filter((row) => row.type === type) }
    : answer;
  const choices = ["", ...types].map((each): [string, string] => [each, each || "All"]);
  return (
    <>
      {types.length > 1 && (
        <ChoiceTabs view={view} label="Type of unit" name="unit-type" choices={choices} current={type} />
      )}
      <UnitsFigure view={view} answer={shown} />
      <UtilizationFigure view={view} answer={shown} />
      <TurnoutFigure view={view} answer={shown} />
      {!view.filter.unit && !view.filter["first-unit"] && <ReliabilityFigure view={view} />}
    </>
  );
}

export default pageOf("/operations/units", "Operations", (view) => (
  <>
    <Heading title="Operations">{captionOf(view.filter)}.</Heading>
    <Parts view={view} of="Operations" />
    <UnitsContent view={view} />
  </>
));
