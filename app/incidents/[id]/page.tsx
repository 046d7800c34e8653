import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/tables/data-table";
import { Definition } from "@/app/_components/definitions/definition";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { HiddenPlaces, Notice } from "@/app/_components/page/notice";
import { recordHref } from "@/app/_components/tables/records-preview";
import type { PageProps } from "@/app/_view/page-of";
import { hrefOf } from "@/app/_view/view";
import { correctionsOf } from "@/db/corrections";
import { showsPlace } from "@/db/privacy/rule";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { findCode } from "@/lib/codes/book";
import { findNeris } from "@/lib/codes/neris/bridge";
import { isAidGiven } from "@/lib/codes/placement";
import { currentPerson, shownStore } from "@/lib/server/stores";
import { findRecord } from "@/lib/stats/questions/incidents";
import { countingByWording } from "@/lib/stats/questions/wordings";
import { buildingOf } from "@/lib/text/address";
import { formatDay } from "@/lib/text/calendar";
import { columnIf, gridOf } from "@/lib/text/grid";
import { upperFirst } from "@/lib/text/words";
import { CorrectionForm } from "./correction-form";
import { CorrectionList } from "./correction-list";
import { Facts } from "./facts";
import { keptFacts } from "./kept-facts";
import { factsIn } from "./record-facts";

export const metadata: Metadata = { title: "Incident" };

function Units({ units }: { units: UnitResponse[] }): ReactNode {
  const time = (at: string | null): string | null => at?.slice(11) ?? null;
  const grid = gridOf(units, [
    ["Unit", "text", (unit) => unit.unit],
    ["Dispatched", "text", (unit) => time(unit.dispatched)],
    ["En route", "text", (unit) => time(unit.enRoute)],
    ["Arrived", "text", (unit) => time(unit.arrived)],
    ["Cleared", "text", (unit) => time(unit.cleared)],
    ...columnIf<UnitResponse>(
      units.some(({ crew }) => crew),
      ["Crew", "count", (unit) => unit.crew ?? null],
    ),
    ...columnIf<UnitResponse>(
      units.some(({ mode }) => mode),
      ["Mode", "text", (unit) => upperFirst(unit.mode ?? "")],
    ),
  ]);
  return (
    <section className="block">
      <h2>Units</h2>
      <DataTable grid={grid} label="Units" />
    </section>
  );
}

export default async function IncidentPage({ params }: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, store] = [await params, await shownStore()];
  const { record, source, related } = findRecord(store, Number(id) || 0) ?? notFound();
  const code =
    findCode("type", record.type ?? "") ??
    findCode("category", record.category ?? "") ??
    findCode("series", record.series ?? "");
  const counting = countingByWording(store, record.id);
  const [made, person] = [correctionsOf(store, record.id), await currentPerson()];
  const isStruck = made.some(({ field }) => field === "no-call");
  const units = unitsOf(record);
  const name = record.number ? `Incident ${record.number}` : "Incident with no number";
  const relatives = related.map((other) => (
    <Link key={other.id} href={recordHref(other)} className="spaced">
      {other.exposure === 0 ? "The call" : `Exposure ${other.exposure}`}
    </Link>
  ));
  return (
    <>
      <Heading
        title={record.exposure > 0 ? `${name}, exposure ${record.exposure}` : name}
        trail={[{ label: "Incidents", href: "/incidents" }]}
      >
        {[
          (record.typeWritten === null && findNeris("type", record.nerisType ?? "")?.label) ||
            (code?.short ?? record.dispatchType),
          formatDay(record.alarmDate),
          record.address,
        ]
          .filter(Boolean)
          .join(" · ")}
      </Heading>
      {isStruck && <Notice>This record was marked as not a call, so no figure counts it.</Notice>}
      {record.exposure > 0 && !isStruck && (
        <Notice>
          This is an exposure: a fire that spread to another property. Its loss and casualties count, but it is not a
          call.
        </Notice>
      )}
      {counting === "no-call" && !isStruck && (
        <Notice>This is not counted as a call, because its dispatch wording is marked “Not a call” in Settings.</Notice>
      )}
      {counting !== "no-call" && (isAidGiven(record) || counting === "aid-given") && (
        <Notice>
          This was aid given. It counts as a call, but its loss and civilian casualties belong to the other department.
        </Notice>
      )}
      {store.isRestricted && !showsPlace(store.sqlite, record.id) && <HiddenPlaces />}
      <div className="with-panel">
        <div>
          {person && !store.isRestricted && (
            <CorrectionForm store={store} record={record} made={made} account={person.name} />
          )}
          <CorrectionList made={made} isViewer={store.isRestricted === true} />
          <Facts title="What it was" facts={factsIn("what", record)} />
          <Facts title="When" facts={factsIn("when", record)} />
          {units.length > 0 && <Units units={units} />}
          <Facts title="Where" facts={factsIn("where", record)} />
          {record.address && (
            <p className="more">
              <Link href={hrefOf("/properties/address", { address: buildingOf(record.address) })}>
                All calls at this address
              </Link>
            </p>
          )}
          <Facts title="The fire" facts={factsIn("fire", record)} />
          <Facts title="Loss and casualties" facts={factsIn("harm", record)} />
          <Facts title="Your own columns" facts={keptFacts(store, record)} />
          <Facts
            title="Where this record came from"
            facts={[
              ["File", !store.isRestricted && source && `${source.name}, line ${record.sourceLine}`],
              ["Format", source?.format],
              ["Imported", source && `${formatDay(source.importedAt)}, as import ${source.importId}`],
              ["Related reports", relatives.length > 0 && relatives],
            ]}
          />
        </div>
        {code && <Definition code={code} />}
      </div>
    </>
  );
}
