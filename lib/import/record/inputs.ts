/** What a column's values must look like before its name is believed. */
export type ValueKind =
  | "text"
  | "identifier"
  | "count"
  | "amount"
  | "seconds"
  | "day"
  | "time"
  | "type"
  | "property"
  | "action"
  | "neris-type"
  | "neris-level"
  | "neris-use"
  | "neris-action"
  | "aid"
  | "wording"
  | "address"
  | "state"
  | "latitude"
  | "longitude"
  | "point";

export interface FieldDefinition {
  /** Also the header that Runsheet writes for it, which it always reads back. */
  label: string;
  kind: ValueKind;
  /** Patterns of headers, best first, in lower case with all but letters and digits removed. */
  headers: string[];
  /** Listed in the preview only when it has a column, or on request. */
  isRare?: boolean;
  /** Its `headers` are believed only in a table that has NERIS types, or only in NERIS's own public data. */
  onlyIn?: "neris" | "neris-public";
}

const INCIDENT = "(incident|inci|inc)";
const NUMBER = "(number|num|no|nbr|nr|id|key|)";
const WHEN = "(datetime|dateandtime|dttm|timestamp|time|dt|ts|at|)";
const DATE = "(date|day|dt)";
const CODE = "(code|cd|codeanddescription|codedescription|)";
const TITLE = "(desc|description|descript|title|text|name|label)";
const DOLLARS = "(dollars|usd|amount|)";
const ESTIMATED = "(estimated|est|total|)";
const ARRIVAL = "(arrival|arrived|arrive|arriving|arv|arr|onscene|atscene)";
const CLEARED = "(cleared|clear|close|closed|clr|inservice)";
const UNIT = "(unit|apparatus|app|resource)";
const DEATHS = "(deaths?|fatalities|fatality|fatal)";
const INJURIES = "(injuries|injury|injured|inj)";
const FIREFIGHTER = "(firefighters?|fireservice|ff|fs)";
const CIVILIAN = "(civilians?|civ|other|oth|nonfireservice)";
const ACTION = "(actions?taken|actions?|acttak|acttaken)";
const NERIS_TYPE = `(neris|)(${INCIDENT}|)(types?|typeincident)`;
const LEVEL = "(level|lvl|tier|value|l)";

function define<Name extends string>(fields: Record<Name, FieldDefinition>): Record<Name, FieldDefinition> {
  return fields;
}

/** In the order in which they claim columns. The keys are the names that `--map` takes. */
export const FIELDS = define({
  number: {
    label: "Incident number",
    kind: "identifier",
    headers: [
      `(nfirs|fd|fire|im|master|)${INCIDENT}${NUMBER}`,
      "(nfirs|report|run|call|alarm|case)(number|num|no|nbr|id)",
      `(cad|event|cadevent|cadincident|cadcall|dispatch)(number|num|no|nbr|id)`,
      "runno|call",
      `nerisid(incident|)|neris${INCIDENT}${NUMBER}|baseincidentnumber`,
    ],
  },
  exposure: { label: "Exposure", kind: "count", headers: [`(incident|)(exposure|exp)${NUMBER}`] },
  alarm: {
    label: "Alarm time",
    kind: "time",
    headers: [
      `(incident|)(alarm|alm)${WHEN}|timeof(alarm|call)`,
      `${INCIDENT}(datetime|dateandtime|dttm|time|timestamp)|(dispatch|)callcreate(d|)${WHEN}`,
      `(first|)(dispatch|dispatched|disp|toned|paged)${WHEN}|timedispatched`,
      `(call|psap|psapreceived|callreceived|received|reported|event|create|created|creation|incidentcreation|incidentcreated|response|start)${WHEN}`,
      "datetime|dateandtime|timestamp|time",
    ],
  },
  date: {
    label: "Incident date",
    kind: "day",
    headers: [
      `${INCIDENT}${DATE}|dateofincident`,
      `(alarm|alm)${DATE}`,
      `(call|dispatch|event|run|response|received|create|created)${DATE}|dateof(call|alarm)`,
      "date|day",
    ],
  },
  "alarm-date": { label: "Alarm date", kind: "day", headers: [`(alarm|alm)${DATE}`], isRare: true },
  arrival: {
    label: "Arrival time",
    kind: "time",
    headers: [
      `(incident|first|firstunit|firstapparatus|)${ARRIVAL}(onscene|atscene|)${WHEN}|time(of|)${ARRIVAL}`,
      `${ARRIVAL}${DATE}`,
    ],
  },
  "arrival-date": { label: "Arrival date", kind: "day", headers: [`${ARRIVAL}${DATE}`], isRare: true },
  cleared: {
    label: "Cleared time",
    kind: "time",
    headers: [
      `(incident|last|lastunit|lu|)${CLEARED}(scene|)${WHEN}|time${CLEARED}`,
      `(lastunit|)${CLEARED}${DATE}`,
      `end${WHEN}`,
    ],
  },
  "cleared-date": { label: "Cleared date", kind: "day", headers: [`(lastunit|)${CLEARED}${DATE}`], isRare: true },
  "neris-type": {
    label: "NERIS type",
    kind: "neris-type",
    headers: [
      `neris(primary|final|)(${INCIDENT}|)type(primary|1|)${CODE}|(primary|)${INCIDENT}typeneris|${NERIS_TYPE}${LEVEL}1`,
      `(primary|final|)${NERIS_TYPE}(primary|1|)(${CODE}|${TITLE})|neris`,
    ],
  },
  "neris-type-2": {
    label: "NERIS type 2",
    kind: "neris-level",
    headers: [`${NERIS_TYPE}(${LEVEL}|)2|secondary${NERIS_TYPE}|neris${LEVEL}2`],
    isRare: true,
  },
  "neris-type-3": {
    label: "NERIS type 3",
    kind: "neris-level",
    headers: [`${NERIS_TYPE}(${LEVEL}|)3|tertiary${NERIS_TYPE}|neris${LEVEL}3`],
    isRare: true,
  },
  "neris-primary": {
    label: "NERIS type is primary",
    kind: "text",
    headers: [`${NERIS_TYPE}1(is|)primary`],
    isRare: true,
  },
  "neris-use": {
    label: "NERIS location use",
    kind: "neris-use",
    headers: ["(neris|base|type|)locationuse(type|usetype|)|neris(property|)use", "usetype"],
    isRare: true,
  },
  "neris-actions": {
    label: "NERIS actions",
    kind: "neris-action",
    headers: ["(neris|)actions?(and|)tactics?|nerisactions?(taken|)"],
    isRare: true,
  },
  "neris-status": {
    label: "NERIS status",
    kind: "text",
    headers: ["(neris|incident|incidentstatus|)status"],
    isRare: true,
    onlyIn: "neris",
  },
  duration: {
    label: "Duration in seconds",
    kind: "seconds",
    headers: ["duration"],
    isRare: true,
    onlyIn: "neris-public",
  },
  "exposure-count": {
    label: "Number of exposures",
    kind: "count",
    headers: ["exposurecount"],
    isRare: true,
    onlyIn: "neris-public",
  },
  type: {
    label: "Incident type",
    kind: "type",
    headers: [
      `(nfirs|primary|final|)${INCIDENT}type${CODE}|primarysituation|nfirs(type|code|typecode)|(typeof|)situation(found|)${CODE}|typeofincident|${INCIDENT}code`,
      `(nfirs|primary|final|)${INCIDENT}type${TITLE}|situation${TITLE}`,
      `(call|event|alarm|run|fire|)type${CODE}|nfirs|code|(${INCIDENT}|)type1`,
      `(call|event|alarm|run|fire|${INCIDENT}|)(type|)${TITLE}`,
    ],
  },
  "type-title": {
    label: "Incident type title",
    kind: "type",
    headers: [`(${INCIDENT}|)type${TITLE}|${INCIDENT}(type|${TITLE})`],
    isRare: true,
  },
  "dispatch-type": {
    label: "Dispatch type",
    kind: "wording",
    headers: [
      `(dispatch|dispatched|cad|cadincident|initial|initialcall|dispatchcall)(type|nature|problem|reason|as)(${TITLE}|)`,
      `(final|)(call|event|run|alarm)type(${TITLE}|)|(call|)nature(ofcall|)(${TITLE}|code|)|problem(nature|)|(chief|)complaint|typeofcall`,
      `(${INCIDENT}|)type(${TITLE}|code|)|typeofincident`,
      "title",
    ],
  },
  property: {
    label: "Property use",
    kind: "property",
    headers: [
      `(fixed|nfirs|)(property|prop)use${CODE}`,
      `(fixed|)(property|prop)use${TITLE}`,
      `(property|prop|occupancy)(type|use|class|)(${CODE}|${TITLE})`,
    ],
  },
  action: {
    label: "Action taken 1",
    kind: "action",
    headers: [`(primary|)${ACTION}(primary|1|)${CODE}(1|list|)`, `(primary|)${ACTION}(primary|1|)${TITLE}(1|)`],
  },
  "action-2": {
    label: "Action taken 2",
    kind: "action",
    headers: [`(secondary|additional)${ACTION}(2|)${CODE}|${ACTION}(secondary|2)(${CODE}|${TITLE})|${ACTION}code2`],
    isRare: true,
  },
  "action-3": {
    label: "Action taken 3",
    kind: "action",
    headers: [`(other|additional)${ACTION}(3|)${CODE}|${ACTION}(other|3)(${CODE}|${TITLE})|${ACTION}code3`],
    isRare: true,
  },
  aid: {
    label: "Aid",
    kind: "aid",
    headers: [`(mutual|mutl|)aid(givenorreceived|givenreceived|type|direction|)(${CODE}|${TITLE})`],
  },
  station: {
    label: "Station",
    kind: "text",
    headers: ["(incident|fire|dept|fd|primary|firstdue|responding|)(station|sta|stn)(area|number|num|no|id|name|)"],
  },
  shift: {
    label: "Shift",
    kind: "text",
    headers: ["(incident|)(shift|platoon|shiftorplatoon|shiftplatoon)(id|name|)"],
  },
  district: {
    label: "District",
    kind: "text",
    headers: [
      "(incident|fire|response|)district(number|no|id|name|)",
      "battalion|batt|bn",
      "(incident|fire|response|)zone(number|id|name|)",
      "twp|township|municipality|borough(desc|)",
    ],
  },
  address: {
    label: "Address",
    kind: "address",
    headers: [
      "(incident|scene|)(full|street|fullstreet|block|location|)(address|addr)(1|line1|)",
      "(incident|)location",
    ],
  },
  "street-number": {
    label: "Street number",
    kind: "text",
    headers: ["nummile|(street|st|house|address)(number|num|no)"],
    isRare: true,
  },
  "street-prefix": { label: "Street prefix", kind: "text", headers: ["(street|st)(prefix|pre)"], isRare: true },
  street: { label: "Street name", kind: "text", headers: ["street(name|highway|orhighwayname|)"], isRare: true },
  "street-type": { label: "Street type", kind: "text", headers: ["(street|st)type"], isRare: true },
  "street-suffix": { label: "Street suffix", kind: "text", headers: ["(street|st)(suffix|suf)"], isRare: true },
  city: { label: "City", kind: "text", headers: ["(incident|)(city|town)(name|)"], isRare: true },
  business: {
    label: "Business name",
    kind: "text",
    headers: ["(business|facility|premise|premises|commonplace)name|business"],
    isRare: true,
  },
  latitude: { label: "Latitude", kind: "latitude", headers: ["(incident|scene|)(latitude|lat)", "y"], isRare: true },
  longitude: {
    label: "Longitude",
    kind: "longitude",
    headers: ["(incident|scene|)(longitude|long|lon|lng)", "x"],
    isRare: true,
  },
  point: {
    label: "Point",
    kind: "point",
    headers: ["point|location1?|geolocation|coordinates|latlong?|(the|)geom|geometry|shape|geocodedcolumn"],
    isRare: true,
  },
  "property-loss": {
    label: "Property loss",
    kind: "amount",
    headers: [`${ESTIMATED}(property|prop)loss(es|)${DOLLARS}`],
  },
  "contents-loss": {
    label: "Contents loss",
    kind: "amount",
    headers: [`${ESTIMATED}(contents?|cont)loss(es|)${DOLLARS}`],
  },
  "total-loss": {
    label: "Total loss",
    kind: "amount",
    headers: [`${ESTIMATED}${ESTIMATED}(dollar|fire|)loss(es|)${DOLLARS}`],
    isRare: true,
  },
  "property-value": {
    label: "Property value",
    kind: "amount",
    headers: [`${ESTIMATED}(preincident|)(property|prop)(preincident|)(value|val)${DOLLARS}`],
    isRare: true,
  },
  "contents-value": {
    label: "Contents value",
    kind: "amount",
    headers: [`${ESTIMATED}(preincident|)(contents?|cont)(preincident|)(value|val)${DOLLARS}`],
    isRare: true,
  },
  "civilian-deaths": {
    label: "Civilian deaths",
    kind: "count",
    headers: [`${CIVILIAN}(fire|)${DEATHS}|${DEATHS}${CIVILIAN}`],
  },
  "civilian-injuries": {
    label: "Civilian injuries",
    kind: "count",
    headers: [`${CIVILIAN}(fire|)${INJURIES}|${INJURIES}${CIVILIAN}`],
  },
  // In San Francisco's file, "fire fatalities" and "fire injuries" are the firefighters'.
  "firefighter-deaths": {
    label: "Firefighter deaths",
    kind: "count",
    headers: [`${FIREFIGHTER}${DEATHS}|${DEATHS}${FIREFIGHTER}`, "firefatalities"],
  },
  "firefighter-injuries": {
    label: "Firefighter injuries",
    kind: "count",
    headers: [`${FIREFIGHTER}${INJURIES}|${INJURIES}${FIREFIGHTER}`, "fireinjuries"],
  },
  unit: { label: "Unit", kind: "text", headers: [`${UNIT}(id|name|number|no|callsign|)`], isRare: true },
  "unit-dispatched": {
    label: "Unit dispatched",
    kind: "time",
    headers: [`${UNIT}(dispatch|dispatched|notified|assigned)${WHEN}`, `(dispatch|dispatched)${WHEN}`],
    isRare: true,
  },
  "unit-en-route": {
    label: "Unit en route",
    kind: "time",
    headers: [`(${UNIT}|firstunit|first|)(enroute|responding|roll)${WHEN}`],
    isRare: true,
  },
  "unit-arrived": { label: "Unit arrived", kind: "time", headers: [`${UNIT}${ARRIVAL}${WHEN}`], isRare: true },
  "unit-cleared": { label: "Unit cleared", kind: "time", headers: [`${UNIT}${CLEARED}${WHEN}`], isRare: true },
  fdid: {
    label: "FDID",
    kind: "text",
    headers: [
      "(incident|agency|)fdid|firedepartmentid|nerisid(dept|department|entity)|(base|)(department|dept|entity)nerisid|neris(department|dept|entity)id",
      "nerisid(incident|)",
    ],
    isRare: true,
  },
  state: { label: "State", kind: "state", headers: ["(fd|department|dept|)state(code|)"], isRare: true },
  department: { label: "Department", kind: "text", headers: ["(fire|)(department|dept)(name|)|fdname"], isRare: true },
});

export type Field = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

/** The position of each field's column, from 0. */
export type Columns = Partial<Record<Field, number>>;

export function isField(name: string): name is Field {
  return Object.hasOwn(FIELDS, name);
}

export function fieldsIn(columns: Columns): Field[] {
  return FIELD_NAMES.filter((field) => columns[field] !== undefined);
}

/** Columns for cells that are laid out in the order of `fields`. */
export function columnsInOrder(fields: readonly Field[]): Columns {
  return Object.fromEntries(fields.map((field, index) => [field, index]));
}
