import type { Incident } from "@/db/schema/incidents";

/** A record that says nothing. Every record starts here, so that all have one shape. */
export function blankIncident(): Incident {
  return {
    department: "",
    incidentDate: "",
    numberKey: "",
    exposure: 0,
    alarmMonth: "",
    alarmDate: "",
    alarmTime: null,
    series: null,
    category: null,
    type: null,
    propertyGroup: null,
    property: null,
    aid: null,
    station: null,
    shift: null,
    district: null,
    responseSeconds: null,
    durationSeconds: null,
    turnoutSeconds: null,
    travelSeconds: null,
    propertyLoss: null,
    contentsLoss: null,
    propertyValue: null,
    contentsValue: null,
    civilianDeaths: null,
    civilianInjuries: null,
    firefighterDeaths: null,
    firefighterInjuries: null,
    typeWritten: null,
    propertyWritten: null,
    actionsWritten: null,
    nerisType: null,
    nerisUse: null,
    nerisActions: null,
    dispatchType: null,
    actions: null,
    latitude: null,
    longitude: null,
    number: null,
    arrivalAt: null,
    clearedAt: null,
    address: null,
    city: null,
    business: null,
    units: null,
  };
}

export const INCIDENT_KEYS = Object.keys(blankIncident()) as (keyof Incident)[];

/** In the order of INCIDENT_KEYS. Spelled out, since reading fifty keys by a computed name is several times slower. */
// prettier-ignore
export function valuesOf(record: Incident): Incident[keyof Incident][] {
  return [
    record.department, record.incidentDate, record.numberKey, record.exposure,
    record.alarmMonth, record.alarmDate, record.alarmTime, record.series,
    record.category, record.type, record.propertyGroup, record.property,
    record.aid, record.station, record.shift, record.district,
    record.responseSeconds, record.durationSeconds, record.turnoutSeconds, record.travelSeconds,
    record.propertyLoss, record.contentsLoss, record.propertyValue, record.contentsValue,
    record.civilianDeaths, record.civilianInjuries, record.firefighterDeaths, record.firefighterInjuries,
    record.typeWritten, record.propertyWritten, record.actionsWritten, record.nerisType,
    record.nerisUse, record.nerisActions, record.dispatchType, record.actions,
    record.latitude, record.longitude, record.number, record.arrivalAt,
    record.clearedAt, record.address, record.city, record.business,
    record.units,
  ];
}
