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
import type { StoredIncident, UnitResponse } from "@/db/schema/incidents";
import { findCode } from "@/lib/codes/book";
import { findNeris } from "@/lib/codes/neris/bridge";
import { isAidGiven, placeAction } from "@/lib/codes/placement";
import { unitsOf } from "@/lib/import/record/derive";
import { shownStore } from "@/lib/server/stores";
import { findRecord } from "@/lib/stats/questions/incidents";
import { formatDay } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { formatDollars, formatSeconds } from "@/lib/text/numbers";
import { explained, explainedNeris, Facts, type Fact } from "./facts";

export const metadata: Metadata = { title: "Incident" };

function moment(at: string | null): string | null {
  return at && `${formatDay(at)}, ${at.slice(11)}`;
}

function codeFacts(record: StoredIncident): Fact[] {
  const { series, category, type, propertyGroup, property } = record;
  return [
    ["Series", explained("series", series)],
    ["Category", explained("category", category)],
    ["Incident type", explained("type", type, record.typeWritten, false)],
    ["NERIS type", explainedNeris("type", record.nerisType)],
    ["Dispatched as", record.dispatchType],
    ["Property group", property === null && explained("property-group", propertyGroup)],
    ["Property use", explained("property", property, record.propertyWritten)],
    ["NERIS location use", explainedNeris("use", record.nerisUse)],
    ...(record.nerisActions?.split(";") ?? []).map((key): Fact => ["NERIS action", explainedNeris("action", key)]),
    ...(record.actionsWritten?.split(";") ?? []).map((written): Fact => [
      "Action taken",
      explained("action", placeAction(written), written),
    ]),
    ["Aid", explained("aid", record.aid)],
  ];
}

function timeFacts({ alarmDate, alarmTime, arrivalAt, clearedAt, responseSeconds }: StoredIncident): Fact[] {
  return [
    ["Alarm", alarmTime ? moment(`${alarmDate} ${alarmTime}`) : `${formatDay(alarmDate)}, time not given`],
    ["First arrival", moment(arrivalAt)],
    ["Response time", responseSeconds !== null && `${formatSeconds(responseSeconds)} (minutes and seconds)`],
    ["Last unit cleared", moment(clearedAt)],
  ];
}

function harmFacts(record: StoredIncident): Fact[] {
  const dollars = (amount: number | null): string | null => (amount === null ? null : formatDollars(amount));
  return [
    ["Property loss", dollars(record.propertyLoss)],
    ["Contents loss", dollars(record.contentsLoss)],
    ["Property value", dollars(record.propertyValue)],
    ["Contents value", dollars(record.contentsValue)],
    ["Civilian deaths", record.civilianDeaths],
    ["Civilian injuries", record.civilianInjuries],
    ["Firefighter deaths", record.firefighterDeaths],
    ["Firefighter injuries", record.firefighterInjuries],
  ];
}

function Units({ units }: { units: UnitResponse[] }): ReactNode {
  const time = (at: string | null): string | null => at?.slice(11) ?? null;
  const grid = gridOf(units, [
    ["Unit", "text", (unit) => unit.unit],
    ["Dispatched", "text", (unit) => time(unit.dispatched)],
    ["En route", "text", (unit) => time(unit.enRoute)],
    ["Arrived", "text", (unit) => time(unit.arrived)],
    ["Cleared", "text", (unit) => time(unit.cleared)],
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
            (code?.label ?? record.dispatchType),
          formatDay(record.alarmDate),
          record.address,
        ]
          .filter(Boolean)
          .join(" · ")}
      </Heading>
      {record.exposure > 0 && (
        <Notice>
          This is an exposure: a fire that spread to another property. Its loss and casualties count, but it is not a
          call.
        </Notice>
      )}
      {isAidGiven(record) && (
        <Notice>
          This was aid given. It counts as a call, but its loss and civilian casualties belong to the other department.
        </Notice>
      )}
      {store.isRestricted && record.address === null && <HiddenPlaces />}
      <div className="with-panel">
        <div>
          <Facts title="What it was" facts={codeFacts(record)} />
          <Facts title="When" facts={timeFacts(record)} />
          {units.length > 0 && <Units units={units} />}
          <Facts
            title="Where"
            facts={[
              ["Address", record.address],
              ["City", record.city],
              ["Business", record.business],
              [
                "Coordinates",
                record.latitude !== null && `${record.latitude.toFixed(5)}, ${record.longitude?.toFixed(5)}`,
              ],
              ["Department", record.department],
              ["Station", record.station],
              ["Shift", record.shift],
              ["District", record.district],
            ]}
          />
          <Facts title="Loss and casualties" facts={harmFacts(record)} />
          <Facts
            title="Where this record came from"
            facts={[
              ["File", source && `${source.name}, line ${record.sourceLine}`],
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
