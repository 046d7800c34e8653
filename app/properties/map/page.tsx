import type { Metadata } from "next";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { HiddenPlaces, MissingColumn } from "@/app/_components/page/notice";
import { RecordsPreview } from "@/app/_components/tables/records-preview";
import { ChoiceTabs, Parts } from "@/app/_view/choice";
import { pageOf } from "@/app/_view/page-of";
import { choiceOf } from "@/app/_view/view";
import { layerDimension, listLayers } from "@/db/boundaries/layers";
import { captionOf } from "@/lib/stats/query/filter";
import { map } from "@/lib/stats/questions/map";
import { countChoice } from "../count-choice";
import { LayerFigure, NotOnMap, SquaresFigure } from "./figures";

export const metadata: Metadata = { title: "Map" };

export default pageOf("/properties/map", "Properties", (view) => {
  const { store, filter } = view;
  const [counted, layers] = [countChoice(view, "calls"), listLayers(store).map(({ name }) => name)];
  const by = choiceOf<string>(view, "by", ["squares", ...layers.map(layerDimension)]);
  const layer = layers.find((name) => layerDimension(name) === by);
  const answer = map(store, counted.filter);
  const choices = layers.map((name): [string, string] => [layerDimension(name), name]);
  const controls = (
    <>
      {layers.length > 0 && (
        <ChoiceTabs view={view} label="Shade" name="by" choices={[["squares", "Squares"], ...choices]} current={by} />
      )}
      {counted.tabs}
    </>
  );
  const props = { view, counted, map: answer, controls };
  return (
    <>
      <Heading title="Properties">{captionOf(filter)}.</Heading>
      <Parts view={view} of="Properties" />
      {answer.leftOut.hidden > 0 && <HiddenPlaces />}
      {answer.mapped === 0 ? (
        <>
          {counted.one === "fire" && counted.tabs}
          {answer.leftOut.noPoint > 0 && (
            <MissingColumn what="usable coordinates" column="“Latitude” and “Longitude” columns" />
          )}
          {answer.leftOut.hidden > 0 && <NotOnMap {...props} />}
        </>
      ) : (
        <>
          {layer ? <LayerFigure {...props} layer={layer} /> : <SquaresFigure {...props} />}
          <ForAdministrators>
            <p className="source">
              <Link href="/settings/areas">Add your own boundaries, or place your stations</Link>.
            </p>
          </ForAdministrators>
        </>
      )}
      {filter.area && <RecordsPreview view={view} filter={counted.filter} />}
    </>
  );
});
