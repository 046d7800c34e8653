// Every field of a stored record, declared once. docs/architecture.md has the recipe for a new one.
// Times are local, as "YYYY-MM-DD HH:MM:SS", and null is "not reported". Safe to load in a browser.
import type { StoredField } from "./field";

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

/** Add a new field at the end, so that an export's columns keep their places. */
export const STORED_FIELDS = {
  number: {
    column: "number",
    type: "text",
    inputs: {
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
    },
    read: "identity",
    export: "Incident number",
  },
  /** The incident number without leading zeros or, where there is none, "#" and a digest of the content. */
  numberKey: { column: "number_key", type: "text", isRequired: true, read: "derived" },
  exposure: {
    column: "exposure",
    type: "integer",
    isRequired: true,
    inputs: {
      exposure: { label: "Exposure", kind: "count", headers: [`(incident|)(exposure|exp)${NUMBER}`] },
      "exposure-count": {
        label: "Number of exposures",
        kind: "count",
        headers: ["exposurecount"],
        isRare: true,
        onlyIn: "neris-public",
      },
    },
    read: "identity",
    export: "Exposure",
  },
  incidentDate: {
    column: "incident_date",
    type: "text",
    isRequired: true,
    inputs: {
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
    },
    read: "times",
    merge: "earliest",
    export: "Incident date",
  },
  alarmDate: {
    column: "alarm_date",
    type: "text",
    isRequired: true,
    inputs: {
      "alarm-date": { label: "Alarm date", kind: "day", headers: [`(alarm|alm)${DATE}`], isRare: true },
    },
    read: "times",
  },
  /** "HH:MM:SS". */
  alarmTime: {
    column: "alarm_time",
    type: "text",
    inputs: {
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
    },
    read: "times",
    export: "Alarm time",
    page: ["when", 10, "Alarm"],
  },
  arrivalAt: {
    column: "arrival_at",
    type: "text",
    inputs: {
      arrival: {
        label: "Arrival time",
        kind: "time",
        headers: [
          `(incident|first|firstunit|firstapparatus|)${ARRIVAL}(onscene|atscene|)${WHEN}|time(of|)${ARRIVAL}`,
          `${ARRIVAL}${DATE}`,
        ],
      },
      "arrival-date": { label: "Arrival date", kind: "day", headers: [`${ARRIVAL}${DATE}`], isRare: true },
    },
    read: "times",
    merge: "earliest",
    export: "Arrival time",
    page: ["when", 20, "First arrival"],
  },
  clearedAt: {
    column: "cleared_at",
    type: "text",
    inputs: {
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
      duration: {
        label: "Duration in seconds",
        kind: "seconds",
        headers: ["duration"],
        isRare: true,
        onlyIn: "neris-public",
      },
    },
    read: "times",
    merge: "latest",
    export: "Cleared time",
    page: ["when", 40, "Last unit cleared"],
  },
  /** The NFIRS code as the file wrote it, a state's extra character included. So are the property use and the actions. */
  typeWritten: {
    column: "type_written",
    type: "text",
    inputs: {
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
    },
    read: "codes",
    export: "Incident type",
  },
  series: { column: "series", type: "text", read: "derived", page: ["what", 10, "Series"] },
  category: { column: "category", type: "text", read: "derived", page: ["what", 20, "Category"] },
  type: {
    column: "type",
    type: "text",
    read: "derived",
    export: "Meaning of the type",
    page: ["what", 30, "Incident type"],
  },
  propertyWritten: {
    column: "property_written",
    type: "text",
    inputs: {
      property: {
        label: "Property use",
        kind: "property",
        headers: [
          `(fixed|nfirs|)(property|prop)use${CODE}`,
          `(fixed|)(property|prop)use${TITLE}`,
          `(property|prop|occupancy)(type|use|class|)(${CODE}|${TITLE})`,
        ],
      },
    },
    read: "codes",
    export: "Property use",
  },
  propertyGroup: { column: "property_group", type: "text", read: "derived", page: ["what", 60, "Property group"] },
  property: {
    column: "property",
    type: "text",
    read: "derived",
    export: "Meaning of the use",
    page: ["what", 70, "Property use"],
  },
  actionsWritten: {
    column: "actions_written",
    type: "text",
    inputs: {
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
    },
    read: "codes",
    export: "Actions taken",
    page: ["what", 100, "Action taken"],
  },
  /** A JSON list of national action codes. */
  actions: { column: "actions", type: "text", read: "derived" },
  /** A call that both systems reported has its NERIS values beside its NFIRS codes. */
  nerisType: {
    column: "neris_type",
    type: "text",
    inputs: {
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
      "neris-status": {
        label: "NERIS status",
        kind: "text",
        headers: ["(neris|incident|incidentstatus|)status"],
        isRare: true,
        onlyIn: "neris",
      },
    },
    read: "codes",
    merge: "any-source",
    export: "NERIS type",
    page: ["what", 40, "NERIS type"],
  },
  nerisUse: {
    column: "neris_use",
    type: "text",
    inputs: {
      "neris-use": {
        label: "NERIS location use",
        kind: "neris-use",
        headers: ["(neris|base|type|)locationuse(type|usetype|)|neris(property|)use", "usetype"],
        isRare: true,
      },
    },
    read: "codes",
    merge: "any-source",
    export: "NERIS location use",
    page: ["what", 80, "NERIS location use"],
  },
  nerisActions: {
    column: "neris_actions",
    type: "text",
    inputs: {
      "neris-actions": {
        label: "NERIS actions",
        kind: "neris-action",
        headers: ["(neris|)actions?(and|)tactics?|nerisactions?(taken|)"],
        isRare: true,
      },
    },
    read: "codes",
    merge: "any-source",
    export: "NERIS actions",
    page: ["what", 90, "NERIS action"],
  },
  aid: {
    column: "aid",
    type: "text",
    inputs: {
      aid: {
        label: "Aid",
        kind: "aid",
        headers: [`(mutual|mutl|)aid(givenorreceived|givenreceived|type|direction|)(${CODE}|${TITLE})`],
      },
    },
    read: "cell",
    export: "Aid",
    page: ["what", 110, "Aid"],
  },
  dispatchType: {
    column: "dispatch_type",
    type: "text",
    inputs: {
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
    },
    read: "cell",
    merge: "any-source",
    export: "Dispatch type",
    page: ["what", 50, "Dispatched as"],
    dimension: { name: "dispatch-type", title: "Dispatch type", order: "calls" },
  },
  /** Empty for the store's own department. */
  department: {
    column: "department",
    type: "text",
    isRequired: true,
    inputs: {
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
      department: {
        label: "Department",
        kind: "text",
        headers: ["(fire|)(department|dept)(name|)|fdname"],
        isRare: true,
      },
    },
    read: "identity",
    export: "Department",
    page: ["where", 50, "Department"],
  },
  station: {
    column: "station",
    type: "text",
    inputs: {
      station: {
        label: "Station",
        kind: "label",
        headers: ["(incident|fire|dept|fd|primary|firstdue|responding|)(station|sta|stn)(area|number|num|no|id|name|)"],
      },
    },
    read: "cell",
    export: "Station",
    page: ["where", 60, "Station"],
    dimension: {
      name: "station",
      title: "Station",
      order: "key",
      labelOf: (key) => (/^(station|sta|stn)/i.test(key) ? key : `Station ${key}`),
    },
  },
  shift: {
    column: "shift",
    type: "text",
    inputs: {
      shift: {
        label: "Shift",
        kind: "label",
        headers: ["(incident|)(shift|platoon|shiftorplatoon|shiftplatoon)(id|name|)"],
      },
    },
    read: "cell",
    export: "Shift",
    page: ["where", 70, "Shift"],
    dimension: {
      name: "shift",
      title: "Shift",
      order: "key",
      labelOf: (key) => (/shift|platoon/i.test(key) ? key : `Shift ${key}`),
    },
  },
  district: {
    column: "district",
    type: "text",
    inputs: {
      district: {
        label: "District",
        kind: "label",
        headers: [
          "(incident|fire|response|)district(number|no|id|name|)",
          "battalion|batt|bn",
          "(incident|fire|response|)zone(number|id|name|)",
          "twp|township|municipality|borough(desc|)",
        ],
      },
    },
    read: "cell",
    export: "District",
    page: ["where", 80, "District"],
    dimension: { name: "district", title: "District", order: "key" },
  },
  address: {
    column: "address",
    type: "text",
    inputs: {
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
      "cross-street": {
        label: "Cross street",
        kind: "text",
        headers: ["(cross|x)(street|st)(name|)1?"],
        isRare: true,
      },
    },
    read: "place",
    export: "Address",
    page: ["where", 10, "Address"],
    isPrivate: true,
  },
  city: {
    column: "city",
    type: "text",
    inputs: {
      city: { label: "City", kind: "label", headers: ["(incident|)(city|town)(name|)"], isRare: true },
    },
    read: "cell",
    export: "City",
    page: ["where", 20, "City"],
  },
  business: {
    column: "business",
    type: "text",
    inputs: {
      business: {
        label: "Business name",
        kind: "text",
        headers: ["(business|facility|premise|premises|commonplace)name|business"],
        isRare: true,
      },
    },
    read: "cell",
    export: "Business name",
    page: ["where", 30, "Business"],
    isPrivate: true,
  },
  latitude: {
    column: "latitude",
    type: "real",
    inputs: {
      latitude: {
        label: "Latitude",
        kind: "latitude",
        headers: ["(incident|scene|)(latitude|lat)", "y"],
        isRare: true,
      },
      point: {
        label: "Point",
        kind: "point",
        headers: ["point|location1?|geolocation|coordinates|latlong?|(the|)geom|geometry|shape|geocodedcolumn"],
        isRare: true,
      },
    },
    read: "place",
    export: "Latitude",
    page: ["where", 40, "Coordinates"],
    isPrivate: true,
  },
  longitude: {
    column: "longitude",
    type: "real",
    inputs: {
      longitude: {
        label: "Longitude",
        kind: "longitude",
        headers: ["(incident|scene|)(longitude|long|lon|lng)", "x"],
        isRare: true,
      },
    },
    read: "place",
    export: "Longitude",
    isPrivate: true,
  },
  /** Elapsed seconds from the alarm, so right across a clock change. */
  responseSeconds: {
    column: "response_seconds",
    type: "integer",
    read: "derived",
    export: "Response seconds",
    page: ["when", 30, "Response time"],
  },
  durationSeconds: { column: "duration_seconds", type: "integer", read: "derived" },
  propertyLoss: {
    column: "property_loss",
    type: "real",
    inputs: {
      "property-loss": {
        label: "Property loss",
        kind: "amount",
        headers: [`${ESTIMATED}(property|prop)loss(es|)${DOLLARS}`],
      },
      "total-loss": {
        label: "Total loss",
        kind: "amount",
        headers: [`${ESTIMATED}${ESTIMATED}(dollar|fire|)loss(es|)${DOLLARS}`],
        isRare: true,
      },
    },
    read: "loss",
    export: "Property loss",
    page: ["harm", 10, "Property loss"],
  },
  contentsLoss: {
    column: "contents_loss",
    type: "real",
    inputs: {
      "contents-loss": {
        label: "Contents loss",
        kind: "amount",
        headers: [`${ESTIMATED}(contents?|cont)loss(es|)${DOLLARS}`],
      },
    },
    read: "loss",
    export: "Contents loss",
    page: ["harm", 20, "Contents loss"],
  },
  propertyValue: {
    column: "property_value",
    type: "real",
    inputs: {
      "property-value": {
        label: "Property value",
        kind: "amount",
        headers: [`${ESTIMATED}(preincident|)(property|prop)(preincident|)(value|val)${DOLLARS}`],
        isRare: true,
      },
    },
    read: "cell",
    export: "Property value",
    page: ["harm", 30, "Property value"],
  },
  contentsValue: {
    column: "contents_value",
    type: "real",
    inputs: {
      "contents-value": {
        label: "Contents value",
        kind: "amount",
        headers: [`${ESTIMATED}(preincident|)(contents?|cont)(preincident|)(value|val)${DOLLARS}`],
        isRare: true,
      },
    },
    read: "cell",
    export: "Contents value",
    page: ["harm", 40, "Contents value"],
  },
  civilianDeaths: {
    column: "civilian_deaths",
    type: "integer",
    inputs: {
      "civilian-deaths": {
        label: "Civilian deaths",
        kind: "count",
        headers: [`${CIVILIAN}(fire|)${DEATHS}|${DEATHS}${CIVILIAN}`],
      },
    },
    read: "cell",
    export: "Civilian deaths",
    page: ["harm", 50, "Civilian deaths"],
  },
  civilianInjuries: {
    column: "civilian_injuries",
    type: "integer",
    inputs: {
      "civilian-injuries": {
        label: "Civilian injuries",
        kind: "count",
        headers: [`${CIVILIAN}(fire|)${INJURIES}|${INJURIES}${CIVILIAN}`],
      },
    },
    read: "cell",
    export: "Civilian injuries",
    page: ["harm", 60, "Civilian injuries"],
  },
  // In San Francisco's file, "fire fatalities" and "fire injuries" are the firefighters'.
  firefighterDeaths: {
    column: "firefighter_deaths",
    type: "integer",
    inputs: {
      "firefighter-deaths": {
        label: "Firefighter deaths",
        kind: "count",
        headers: [`${FIREFIGHTER}${DEATHS}|${DEATHS}${FIREFIGHTER}`, "firefatalities"],
      },
    },
    read: "cell",
    export: "Firefighter deaths",
    page: ["harm", 70, "Firefighter deaths"],
  },
  firefighterInjuries: {
    column: "firefighter_injuries",
    type: "integer",
    inputs: {
      "firefighter-injuries": {
        label: "Firefighter injuries",
        kind: "count",
        headers: [`${FIREFIGHTER}${INJURIES}|${INJURIES}${FIREFIGHTER}`, "fireinjuries"],
      },
    },
    read: "cell",
    export: "Firefighter injuries",
    page: ["harm", 80, "Firefighter injuries"],
  },
  /** A JSON list of unit responses. An export gives each a row, with a column for each input. */
  units: {
    column: "units",
    type: "text",
    inputs: {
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
    },
    read: "times",
    export: "Unit",
  },
  /** Of the first unit to arrive, as travel is. */
  turnoutSeconds: { column: "turnout_seconds", type: "integer", read: "derived" },
  travelSeconds: { column: "travel_seconds", type: "integer", read: "derived" },
  zip: {
    column: "zip",
    type: "text",
    inputs: {
      zip: {
        label: "ZIP code",
        kind: "text",
        headers: ["(incident|)(zip|zipcode|zip5|postalcode)"],
        // A spreadsheet drops the leading zeros of 06901, and of 06901-1234 without its hyphen.
        parse: (text) =>
          /^(?!0+\b)(\d{3,5})(?:[- ]\d{4}|\.0)?$|^(?!0+$)(\d{4,5})\d{4}$/
            .exec(text)
            ?.slice(1)
            .join("")
            .padStart(5, "0") ?? null,
        isRare: true,
      },
    },
    read: "cell",
    export: "ZIP code",
    page: ["where", 25, "ZIP code"],
    dimension: { name: "zip", title: "ZIP code", order: "key", keys: { pattern: /^\d{5}$/, example: "60601" } },
  },
  receivedAt: {
    column: "received_at",
    type: "text",
    inputs: { received: { label: "Call received", kind: "time", headers: [], isRare: true } },
    read: "times",
    merge: "earliest",
    export: "Call received",
    page: ["when", 5, "Call received"],
  },
  /** NERIS's own ID of the incident, which stays the same when its number or its date is corrected. */
  nerisId: {
    column: "neris_id",
    type: "text",
    inputs: {
      "neris-id": {
        label: "NERIS incident ID",
        kind: "text",
        headers: ["nerisid(incident|)|incidentnerisid"],
        parse: (text) => (/^FD\d{8}\|[^|]+\|\d+$/i.test(text) ? text : null),
        isRare: true,
      },
    },
    read: "identity",
    export: "NERIS incident ID",
  },
  /** When NERIS last changed the incident. Unlike the other times it is in UTC, as "2026-03-20T11:24:15.000Z". */
  nerisModified: {
    column: "neris_modified",
    type: "text",
    inputs: {
      "neris-modified": {
        label: "NERIS last modified",
        kind: "text",
        headers: ["(incident|)lastmodified"],
        isRare: true,
        onlyIn: "neris",
      },
    },
    read: "identity",
    export: "NERIS last modified",
  },
} as const satisfies Record<string, StoredField>;
