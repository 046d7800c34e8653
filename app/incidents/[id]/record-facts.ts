// What a record's page lists in each section. The table of stored fields gives each fact its label and its place.
import type { ReactNode } from "react";
import type { PageSection } from "@/db/fields/field";
import { RECORD_FIELDS, type Incident, type RecordKey } from "@/db/fields/record";
import { NO_OTHER_TYPES } from "@/db/fields/table";
import { placeAction } from "@/lib/codes/placement";
import { formatDay } from "@/lib/text/calendar";
import { formatDollars, formatSeconds } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { explained, explainedNeris, type Fact } from "./facts";

function moment(at: string): string {
  return `${formatDay(at)}, ${at.slice(11)}`;
}

/** The fields that need more than their own value. Each item of a list is a fact of its own. */
const SHOWN_AS: Partial<Record<RecordKey, (record: Incident) => ReactNode>> = {
  series: ({ series }) => explained("series", series),
  category: ({ category }) => explained("category", category),
  type: ({ type, typeWritten }) => explained("type", type, typeWritten, false),
  nerisType: ({ nerisType }) => explainedNeris("type", nerisType),
  nerisOtherTypes: ({ nerisOtherTypes }) =>
    nerisOtherTypes !== NO_OTHER_TYPES && nerisOtherTypes?.split(";").map((key) => explainedNeris("type", key)),
  propertyGroup: ({ property, propertyGroup }) => property === null && explained("property-group", propertyGroup),
  property: ({ property, propertyWritten }) => explained("property", property, propertyWritten),
  nerisUse: ({ nerisUse }) => explainedNeris("use", nerisUse),
  nerisActions: ({ nerisActions }) => nerisActions?.split(";").map((key) => explainedNeris("action", key)),
  actionsWritten: ({ actionsWritten }) =>
    actionsWritten?.split(";").map((written) => explained("action", placeAction(written), written)),
  aid: ({ aid }) => explained("aid", aid),
  responseMode: ({ responseMode }) => responseMode && upperFirst(responseMode),
  alarmTime: ({ alarmDate, alarmTime }) =>
    alarmTime ? moment(`${alarmDate} ${alarmTime}`) : `${formatDay(alarmDate)}, time not given`,
  responseSeconds: ({ responseSeconds }) =>
    responseSeconds !== null &&
    (responseSeconds < 0
      ? "Not known: the arrival is before the alarm"
      : `${formatSeconds(responseSeconds)} (minutes and seconds)`),
  latitude: ({ latitude, longitude }) => latitude !== null && `${latitude.toFixed(5)}, ${longitude?.toFixed(5)}`,
};

function shown(record: Incident, { key, inputs = {}, page, dimension }: (typeof RECORD_FIELDS)[number]): ReactNode {
  if (SHOWN_AS[key]) return SHOWN_AS[key](record);
  const [value, kind] = [record[key], Object.values(inputs)[0]?.kind];
  if (value === null) return null;
  if (page?.[0] === "fire") return dimension?.labelOf?.(String(value)) ?? value;
  return kind === "amount" ? formatDollars(Number(value)) : kind === "time" ? moment(String(value)) : value;
}

/** A NERIS report has no NFIRS code of its own, so the one that it counts under is named as such. */
function factName(record: Incident, key: RecordKey, label: string): string {
  const isMatched =
    (["series", "category", "type"].includes(key) && record.typeWritten === null && record.nerisType !== null) ||
    (["propertyGroup", "property"].includes(key) && record.propertyWritten === null && record.nerisUse !== null);
  return isMatched ? `${label} (closest NFIRS match)` : label;
}

export function factsIn(section: PageSection, record: Incident): Fact[] {
  return RECORD_FIELDS.flatMap((field) => (field.page?.[0] === section ? [{ field, page: field.page }] : []))
    .sort((left, right) => left.page[1] - right.page[1])
    .flatMap(({ field, page: [, , label] }) =>
      [shown(record, field)].flat().map((value): Fact => [factName(record, field.key, label), value]),
    );
}
