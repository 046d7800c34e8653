// One address or business, and all that has happened there.
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { Tiles, type Tile } from "@/app/_components/figures/tiles";
import { TrendFigure } from "@/app/_components/figures/trend-figure";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { HiddenPlaces } from "@/app/_components/page/notice";
import { DataTable } from "@/app/_components/tables/data-table";
import { recordHref, RecordsPreview } from "@/app/_components/tables/records-preview";
import { without } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf, type Filter } from "@/lib/stats/query/filter";
import { civilianCasualties } from "@/lib/stats/query/measures";
import { scoredPlaces } from "@/lib/stats/questions/inspections";
import { firesAt, firesAtGrid } from "@/lib/stats/questions/place-history";
import { REPEAT_KINDS, repeatScope } from "@/lib/stats/questions/repeats";
import { counted, formatCount, formatDollars } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";

export const metadata: Metadata = { title: "An address’s history" };

export default pageOf("/properties/address", "An address’s history", (view) => {
  const { store, filter } = view;
  const name = filter.address ?? filter.business ?? redirect(view.link("/properties/inspections"));
  const [total, fires, [place]] = [totalOf(store, filter), firesAt(store, filter), scoredPlaces(store, filter, 1).rows];
  const tileOf = (label: string, scope: Filter, lines: (string | false)[] = []): Tile => ({
    label,
    value: formatCount(totalOf(store, scope).calls),
    href: view.link("/incidents", scope),
    lines,
  });
  const casualties = civilianCasualties(total);
  const harm = [
    Boolean(total.loss) && `${formatDollars(total.loss)} lost`,
    casualties > 0 && `${counted(casualties, "civilian")} hurt or killed`,
  ];
  const kinds = (["fires", "false-alarms", "medical-calls", "lift-assists"] as const)
    .map((kind) => tileOf(upperFirst(REPEAT_KINDS[kind].many), repeatScope(filter, kind)))
    .filter(({ value }) => value !== "0");
  return (
    <>
      <Heading title={name} trail={[{ label: "Inspection list", href: "/properties/inspections" }]}>
        {[filter.address && place?.business, captionOf(without(filter, ["address", "business"]))]
          .filter(Boolean)
          .join(" · ")}
        .
      </Heading>
      {store.isRestricted && <HiddenPlaces />}
      <Tiles tiles={[tileOf("All calls", filter, harm), ...kinds]} />
      {fires.length > 0 && (
        <section className="block">
          <h2>{fires.length > 1 ? "Fires here, the latest first" : "The fire here"}</h2>
          <DataTable grid={firesAtGrid(fires, recordHref)} label="Fires here" />
          <p className="more">
            <Link href={view.link("/incidents", repeatScope(filter, "fires"))}>Sort, search or download</Link>
          </p>
        </section>
      )}
      {total.calls >= 5 && <TrendFigure view={view} period="year" height={200} />}
      <RecordsPreview view={view} />
    </>
  );
});
