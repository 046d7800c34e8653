// A record as a list, in the order of INCIDENT_KEYS. Spelled out, since fifty keys by computed names take several times as long.
import type { Incident } from "@/db/schema/incidents";

export type Values = Incident[keyof Incident][];

// prettier-ignore
export function valuesOf(record: Incident): Values {
  return [
    record.department, record.incidentDate, record.numberKey, record.exposure,
    record.alarmDate, record.alarmTime, record.series, record.category,
    record.type, record.propertyGroup, record.property, record.aid,
    record.station, record.shift, record.district, record.responseSeconds,
    record.durationSeconds, record.turnoutSeconds, record.travelSeconds, record.propertyLoss,
    record.contentsLoss, record.propertyValue, record.contentsValue, record.civilianDeaths,
    record.civilianInjuries, record.firefighterDeaths, record.firefighterInjuries, record.typeWritten,
    record.propertyWritten, record.actionsWritten, record.nerisType, record.nerisUse,
    record.nerisActions, record.dispatchType, record.actions, record.latitude,
    record.longitude, record.number, record.arrivalAt, record.clearedAt,
    record.address, record.city, record.business, record.units,
  ];
}

// prettier-ignore
export function recordOf(values: Values): Incident {
  return {
    department: values[0], incidentDate: values[1], numberKey: values[2], exposure: values[3],
    alarmDate: values[4], alarmTime: values[5], series: values[6], category: values[7],
    type: values[8], propertyGroup: values[9], property: values[10], aid: values[11],
    station: values[12], shift: values[13], district: values[14], responseSeconds: values[15],
    durationSeconds: values[16], turnoutSeconds: values[17], travelSeconds: values[18], propertyLoss: values[19],
    contentsLoss: values[20], propertyValue: values[21], contentsValue: values[22], civilianDeaths: values[23],
    civilianInjuries: values[24], firefighterDeaths: values[25], firefighterInjuries: values[26], typeWritten: values[27],
    propertyWritten: values[28], actionsWritten: values[29], nerisType: values[30], nerisUse: values[31],
    nerisActions: values[32], dispatchType: values[33], actions: values[34], latitude: values[35],
    longitude: values[36], number: values[37], arrivalAt: values[38], clearedAt: values[39],
    address: values[40], city: values[41], business: values[42], units: values[43],
  } satisfies Record<keyof Incident, unknown> as Incident;
}
