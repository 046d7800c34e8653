// Every field of a stored record, declared once. docs/architecture.md has the recipe for a new one.
// Times are local, as "YYYY-MM-DD HH:MM:SS", and null is "not reported". Safe to load in a browser.
import type { StoredField } from "./field";
import { fireField } from "./fire-field";

/** A NERIS call's other types, where it is known to have none. */
export const NO_OTHER_TYPES = "NONE";

/** The key under which a viewer's sums have the calls whose place is hidden. */
export const HIDDEN_KEY = "HIDDEN";

const NON_EMERGENT = /^(non[ _-]?emergen(t|cy)|no lights|cold\b|routine)/i;
const EMERGENT = /^(emergen(t|cy)|lights|hot\b)/i;

/** Numbers are left unread: one department's code 1 is another's code 3. */
function readResponseMode(text: string): string | null {
  return NON_EMERGENT.test(text) ? "non-emergent" : EMERGENT.test(text) ? "emergent" : null;
}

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
          "incident number, incident exposure number",
          "incident id, incident",
          "report|run|call|alarm|case|nfirs|fire number|id",
          "cad|event|dispatch number|id",
          "neris id, neris incident number, call, run",
        ],
        also: "im cad base",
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
      exposure: { label: "Exposure", kind: "exposure", headers: ["exposure"], also: "number" },
      "exposure-count": {
        label: "Number of exposures",
        kind: "count",
        needs: ["number"],
        headers: ["exposure count"],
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
          "incident date",
          "alarm date",
          "call|dispatch|event|run|response|received|create|reported|start|occurred date",
          "date, day",
          "incident|alarm|call|dispatch|event|received|create|response|reported time, time",
        ],
        also: "time",
      },
      year: {
        label: "Year",
        kind: "date-part",
        needs: ["month"],
        headers: ["year"],
        also: "calendar call alarm date response",
        isRare: true,
      },
      month: {
        label: "Month",
        kind: "date-part",
        needs: ["day"],
        headers: ["month"],
        also: "call alarm date response name number",
        isRare: true,
      },
      day: {
        label: "Day of the month",
        kind: "date-part",
        needs: ["year"],
        headers: ["day month", "day"],
        also: "call alarm date response",
        isRare: true,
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
      "alarm-date": {
        label: "Alarm date",
        kind: "day",
        headers: ["alarm date", "dispatch date"],
        also: "first unit",
        isRare: true,
      },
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
          "alarm",
          "incident time, call create",
          "incident date",
          "dispatch, time out",
          "call|psap|received|reported|event|create|response|start|pickup|opened|occurred",
          "time, date",
        ],
        also: "date time first primary unit call phone local dispatch utc received",
      },
      "am-pm": {
        label: "AM or PM",
        kind: "half-day",
        needs: ["alarm", "date"],
        headers: ["am pm, ampm|meridiem"],
        also: "alarm time",
        isRare: true,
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
        headers: ["first|incident arrival, first unit arrival", "arrival", "unit arrival, scene time"],
        also: "date time first primary scene utc local",
      },
      "arrival-date": {
        label: "Arrival date",
        kind: "day",
        needs: ["arrival", "unit-arrived"],
        headers: ["arrival date"],
        also: "first unit",
        isRare: true,
      },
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
          "last|lu|incident|call cleared",
          "cleared",
          "unit cleared, last available",
          "available, end",
          "quarters",
        ],
        also: "date time last final unit scene back utc local event",
      },
      "cleared-date": {
        label: "Cleared date",
        kind: "day",
        needs: ["cleared", "unit-cleared"],
        headers: ["cleared|available|end date"],
        also: "last unit",
        isRare: true,
      },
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
          "incident type, nfirs type|code, situation, incident code",
          "incident|situation description, incident type description, nfirs description",
          "call|event|alarm|run|fire type, type, code, nfirs",
          "nature|problem, description|title|category|series, incident",
        ],
        also: "code id primary final found actual 1 call event type description name",
      },
      "type-title": {
        label: "Incident type title",
        kind: "type",
        headers: ["type description|title|name", "incident type|description|title"],
        also: "primary final code",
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
        headers: ["property use", "property use description", "property|occupancy"],
        also: "code fixed type category description",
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
        headers: ["action taken", "action"],
        also: "primary 1 code description list",
      },
      "action-2": {
        label: "Action taken 2",
        kind: "action",
        headers: ["action secondary|2", "additional action"],
        also: "taken code description additional",
        isRare: true,
      },
      "action-3": {
        label: "Action taken 3",
        kind: "action",
        headers: ["action other|tertiary|3", "additional action"],
        also: "taken code description additional",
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
        headers: ["neris type, type level 1", "type, neris"],
        also: "primary first final 1 code description neris",
      },
      "neris-type-2": {
        label: "NERIS type 2",
        kind: "neris-level",
        needs: ["neris-type", "type"],
        headers: ["type 2|secondary, neris level 2"],
        also: "neris level value",
        isRare: true,
      },
      "neris-type-3": {
        label: "NERIS type 3",
        kind: "neris-level",
        needs: ["neris-type", "type"],
        headers: ["type 3|tertiary, neris level 3"],
        also: "neris level value",
        isRare: true,
      },
      "neris-primary": {
        label: "NERIS type is primary",
        kind: "text",
        needs: ["neris-type", "type"],
        headers: ["type 1 primary"],
        also: "neris is",
        isRare: true,
      },
      "neris-status": {
        label: "NERIS status",
        kind: "text",
        headers: ["neris|incident status", "status"],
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
        headers: ["location use, neris use", "use type"],
        also: "neris base type property",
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
        headers: ["action tactics, neris action"],
        also: "neris taken",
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
        headers: ["aid"],
        also: "mutual automatic auto given received type direction code description",
      },
      "aid-given": {
        label: "Aid given (yes or no)",
        kind: "mark",
        headers: ["aid given"],
        also: "mutual automatic auto y n",
        isRare: true,
      },
      "aid-received": {
        label: "Aid received (yes or no)",
        kind: "mark",
        headers: ["aid received"],
        also: "mutual automatic auto y n",
        isRare: true,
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
          "dispatch|cad|initial|original type|nature|problem|complaint|reason|as|description|code",
          "nature|problem|complaint, call|event|run|alarm type",
          "type, response type, incident|call|event description",
          "category|title|description|subtype|situation|reason, call|event|incident|emergency",
        ],
        also: "final call event type description chief code id name",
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
        headers: ["fdid, fire department id, neris id department|entity", "department|entity id, neris id"],
        also: "agency base",
        isRare: true,
      },
      state: {
        label: "State",
        kind: "state",
        needs: ["fdid"],
        headers: ["state"],
        also: "fd department code",
        isStrict: true,
        isRare: true,
      },
      department: {
        label: "Department",
        kind: "text",
        headers: ["department, fd name"],
        also: "name",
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
        headers: ["station", "first due"],
        also: "area number id name code department primary first due enroute response call district",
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
        headers: ["shift|platoon"],
        also: "department id name code call",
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
        headers: ["district", "battalion", "zone", "township|municipality|borough", "response|dispatch area"],
        also: "response number id name code description",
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
        headers: ["address", "location", "intersection"],
        also: "scene full street block location 1 line call event x formatted description",
      },
      "street-number": {
        label: "Street number",
        kind: "text",
        needs: ["street", "address"],
        headers: ["street|house|address number, number mile|milepost", "number"],
        isRare: true,
      },
      "street-prefix": {
        label: "Street prefix",
        kind: "text",
        needs: ["street", "address"],
        headers: ["street prefix", "prefix"],
        also: "direction",
        isRare: true,
      },
      street: { label: "Street name", kind: "text", headers: ["street"], also: "name highway", isRare: true },
      "street-type": {
        label: "Street type",
        kind: "text",
        needs: ["street", "address"],
        headers: ["street type"],
        isRare: true,
      },
      "street-suffix": {
        label: "Street suffix",
        kind: "text",
        needs: ["street", "address"],
        headers: ["street suffix", "suffix"],
        also: "direction",
        isRare: true,
      },
      "cross-street": {
        label: "Cross street",
        kind: "text",
        needs: ["street", "address"],
        headers: ["cross street"],
        also: "name 1 streets",
        isRare: true,
      },
    },
    read: "address",
    export: "Address",
    page: ["where", 10, "Address"],
    isPrivate: true,
  },
  city: {
    column: "city",
    type: "text",
    inputs: {
      city: { label: "City", kind: "label", headers: ["city|town"], also: "name address scene location", isRare: true },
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
        headers: ["business|facility|premise|premises|commonplace name, business"],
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
        needs: ["longitude"],
        headers: ["latitude", "y"],
        also: "y scene geo location point coordinates geometry address",
        isRare: true,
      },
      point: {
        label: "Point",
        kind: "point",
        headers: ["point|location|coordinates|geometry|geo, latitude longitude", "address"],
        also: "1 column report",
        isRare: true,
      },
    },
    read: "point",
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
        needs: ["latitude"],
        headers: ["longitude", "x"],
        also: "x scene geo location point coordinates geometry address",
        isRare: true,
      },
    },
    read: "point",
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
        headers: ["property loss", "building|structure loss"],
        also: "estimated total dollars final actual thousands",
      },
      "total-loss": {
        label: "Total loss",
        kind: "amount",
        headers: ["loss"],
        also: "estimated total dollars final actual thousands",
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
        headers: ["contents loss"],
        also: "estimated total dollars final actual thousands",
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
        headers: ["property value"],
        also: "estimated total dollars preincident",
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
        headers: ["contents value"],
        also: "estimated total dollars preincident",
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
        headers: ["civilian|other deaths"],
        also: "number total count",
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
        headers: ["civilian|other injuries"],
        also: "number total count",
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
        headers: ["firefighter deaths", "fire deaths"],
        also: "number total count",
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
        headers: ["firefighter injuries", "fire injuries"],
        also: "number total count",
      },
    },
    read: "cell",
    export: "Firefighter injuries",
    page: ["harm", 80, "Firefighter injuries"],
  },
  /** A JSON list of unit responses, as db/unit-responses.ts describes. An export gives each a row. */
  units: {
    column: "units",
    type: "text",
    inputs: {
      unit: {
        label: "Unit",
        kind: "unit",
        headers: ["unit", "radio name"],
        also: "id name number code callsign response enroute",
        isRare: true,
      },
      "unit-dispatched": {
        label: "Unit dispatched",
        kind: "time",
        headers: ["unit dispatch", "dispatch"],
        also: "date time first utc local",
        isRare: true,
      },
      "unit-en-route": {
        label: "Unit en route",
        kind: "time",
        headers: ["enroute", "response"],
        also: "date time first unit utc local",
        isRare: true,
      },
      "unit-arrived": {
        label: "Unit arrived",
        kind: "time",
        headers: ["unit arrival", "arrival"],
        also: "date time scene utc local",
        isRare: true,
      },
      "unit-cleared": {
        label: "Unit cleared",
        kind: "time",
        headers: ["unit cleared", "cleared, available"],
        also: "date time unit scene utc local",
        isRare: true,
      },
      "unit-crew": {
        label: "Unit crew",
        kind: "count",
        needs: ["unit"],
        headers: [
          "unit crew|staffing|personnel|people|staff, crew",
          "staffing",
          "personnel|people|staff|responders|firefighter|members|manpower",
        ],
        also: "size count number reported response",
        isRare: true,
      },
      "unit-mode": {
        label: "Unit response mode",
        kind: "text",
        needs: ["unit"],
        headers: ["unit mode"],
        also: "response scene",
        parse: readResponseMode,
        isRare: true,
      },
      units: {
        label: "Units (several in one cell)",
        kind: "unit-list",
        headers: ["units", "unit list"],
        also: "enroute response responded dispatch list vehicle call sign callsign name id",
        isRare: true,
      },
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
        headers: ["zip"],
        also: "code address scene location",
        // A spreadsheet drops the leading zeros of 06901, and of 06901-1234 without its hyphen.
        parse: (text) =>
          /^(?!0+\b)(\d{3,5})(?:[- ]\d{4}|-|\.0)?$|^(?!0+$)(\d{4,5})\d{4}$/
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
    dimension: {
      name: "zip",
      title: "ZIP code",
      order: "key",
      keys: { pattern: new RegExp(`^(\\d{5}|${HIDDEN_KEY})$`), example: "60601" },
    },
    isPrivate: true,
  },
  receivedAt: {
    column: "received_at",
    type: "text",
    inputs: {
      received: {
        label: "Call received",
        kind: "time",
        headers: ["received|psap|pickup", "call|create|reported|event|start|opened", "response"],
        also: "date time call phone 911 utc local",
        isRare: true,
      },
    },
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
        headers: ["neris id"],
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
        headers: ["last modified"],
        also: "neris date time",
        isRare: true,
        onlyIn: "neris",
      },
    },
    read: "identity",
    export: "NERIS last modified",
  },
  /** The types that the call does not count under, joined by ";". Null where they are not known. */
  nerisOtherTypes: {
    column: "neris_other_types",
    type: "text",
    inputs: {
      "neris-other-types": {
        label: "NERIS other types",
        kind: "text",
        headers: ["neris other types"],
        isStrict: true,
        isRare: true,
      },
    },
    read: "codes",
    merge: "any-source",
    export: "NERIS other types",
    page: ["what", 45, "Other NERIS type"],
  },
  priority: {
    column: "priority",
    type: "text",
    inputs: {
      priority: {
        label: "Priority",
        kind: "label",
        headers: ["final priority", "priority", "initial|original priority"],
        also: "call dispatch response event cad code level number description",
        isRare: true,
      },
    },
    read: "cell",
    export: "Priority",
    page: ["what", 55, "Priority"],
    dimension: {
      name: "priority",
      title: "Priority",
      order: "key",
      labelOf: (key) => (/priority/i.test(key) ? key : `Priority ${key}`),
    },
  },
  /** The department's own columns, as a JSON object of values by name. db/entries.ts reads and writes it. */
  keptValues: { column: "kept_values", type: "text", read: "kept" },
  firstUnitWritten: {
    column: "first_unit_written",
    type: "text",
    inputs: {
      "first-unit": {
        label: "First unit",
        kind: "unit",
        headers: ["first unit, first unit arrival", "arrival unit, first due unit", "first arrival"],
        also: "id name number scene",
        isRare: true,
      },
    },
    read: "cell",
    export: "First unit",
  },
  /** The file's own word, or else the unit with the earliest arrival. */
  firstUnit: { column: "first_unit", type: "text", read: "derived", page: ["when", 25, "First unit to arrive"] },
  /** A JSON list of every unit that the record names. */
  unitNames: { column: "unit_names", type: "text", read: "derived" },
  /** From the call's receipt to the first dispatch, and to the first arrival. */
  processingSeconds: { column: "processing_seconds", type: "integer", read: "derived" },
  totalSeconds: { column: "total_seconds", type: "integer", read: "derived" },
  /** A call is emergent if any of its units was, and "emergent" sorts first. */
  responseMode: {
    column: "response_mode",
    type: "text",
    inputs: {
      "response-mode": {
        label: "Response mode",
        kind: "text",
        headers: ["response mode", "mode, response type|code|level"],
        also: "scene call",
        parse: readResponseMode,
        isRare: true,
      },
    },
    read: "cell",
    merge: "earliest",
    export: "Response mode",
    page: ["what", 56, "Response mode"],
  },
  personnel: {
    column: "personnel",
    type: "integer",
    inputs: {
      personnel: {
        label: "People on the call",
        kind: "count",
        headers: [
          "total personnel|people|staff|responders|firefighter|members|manpower|staffing",
          "personnel|people|staff|responders|firefighter|members|manpower|staffing|attendance, crew size",
        ],
        also: "number count enroute responded response arrival",
        isRare: true,
      },
      "suppression-personnel": {
        label: "Suppression personnel",
        kind: "count",
        headers: ["suppression|sup|supp personnel|per"],
        also: "number count total",
        isRare: true,
      },
      "ems-personnel": {
        label: "EMS personnel",
        kind: "count",
        needs: ["suppression-personnel"],
        headers: ["ems personnel|per"],
        also: "number count total",
        isRare: true,
      },
      "rescue-personnel": {
        label: "Rescue personnel",
        kind: "count",
        needs: ["suppression-personnel"],
        headers: ["rescue personnel|per"],
        also: "number count total",
        isRare: true,
      },
      "other-personnel": {
        label: "Other personnel",
        kind: "count",
        needs: ["suppression-personnel"],
        headers: ["other personnel|per"],
        also: "number count total",
        isRare: true,
      },
    },
    read: "resources",
    export: "People on the call",
    page: ["what", 120, "People"],
  },
  apparatus: {
    column: "apparatus",
    type: "integer",
    inputs: {
      apparatus: {
        label: "Apparatus on the call",
        kind: "count",
        headers: ["unit|units count|total", "units", "unit"],
        also: "number count enroute responded response dispatch",
        isRare: true,
      },
      "suppression-apparatus": {
        label: "Suppression apparatus",
        kind: "count",
        headers: ["suppression|sup|supp unit|units"],
        also: "number count total",
        isRare: true,
      },
      "ems-apparatus": {
        label: "EMS apparatus",
        kind: "count",
        needs: ["suppression-apparatus"],
        headers: ["ems unit|units"],
        also: "number count total",
        isRare: true,
      },
      "rescue-apparatus": {
        label: "Rescue apparatus",
        kind: "count",
        needs: ["suppression-apparatus"],
        headers: ["rescue unit|units"],
        also: "number count total",
        isRare: true,
      },
      "other-apparatus": {
        label: "Other apparatus",
        kind: "count",
        needs: ["suppression-apparatus"],
        headers: ["other unit|units"],
        also: "number count total",
        isRare: true,
      },
    },
    read: "resources",
    export: "Apparatus on the call",
    page: ["what", 130, "Apparatus"],
  },
  /** The other departments in aid, joined by "; ". */
  aidPartner: {
    column: "aid_partner",
    type: "text",
    inputs: {
      "aid-partner": {
        label: "Aid partner",
        kind: "label",
        headers: ["aid partner|department|agency|fdid", "their fdid"],
        also: "mutual automatic auto given received name id other neris",
        isRare: true,
      },
      "aid-partner-state": {
        label: "Aid partner's state",
        kind: "state",
        needs: ["aid-partner"],
        headers: ["aid|their state"],
        also: "mutual department partner given",
        isRare: true,
      },
    },
    read: "partner",
    export: "Aid partner",
    page: ["what", 115, "Other department"],
  },
  neighborhood: {
    column: "neighborhood",
    type: "text",
    inputs: {
      neighborhood: {
        label: "Neighborhood",
        kind: "label",
        headers: ["neighborhood|neighborhoods|neighbourhood|nhood"],
        also: "district name analysis boundaries",
        isRare: true,
      },
    },
    read: "cell",
    export: "Neighborhood",
    page: ["where", 27, "Neighborhood"],
    dimension: { name: "neighborhood", title: "Neighborhood", order: "calls" },
    isPrivate: true,
  },
  cause: fireField("cause", ["cause"], "ignition ign structure outside"),
  origin: fireField("origin", ["area|room origin|orig", "origin"], "structure"),
  heatSource: fireField("heat-source", ["heat source|sourc|src"], "ignition"),
  firstItem: fireField("first-item", ["first ignited|ign|ignition", "item ignited"], "item"),
  spread: fireField("spread", ["spread|sprd"], "flame structure"),
  detector: fireField("detector", ["detector|detectors, smoke alarm|alarms"], "present presence smoke"),
  detectorOperation: fireField(
    "detector-operation",
    ["detector|detectors|det operation|operated|operat, smoke alarm|alarms operation|operated"],
    "smoke",
  ),
  detectorFailure: fireField(
    "detector-failure",
    ["detector|detectors|det failure|fail, smoke alarm|alarms failure|fail"],
    "reason smoke operation",
  ),
  sprinkler: fireField(
    "sprinkler",
    ["sprinkler|sprinklers|aes|extinguishing, suppression presence"],
    "present presence pres automatic system",
  ),
  sprinklerOperation: fireField(
    "sprinkler-operation",
    ["sprinkler|sprinklers|aes|extinguishing operation|oper|performance|effectiveness"],
    "automatic system sytem",
  ),
  acres: {
    column: "acres",
    type: "real",
    inputs: {
      acres: {
        label: "Acres burned",
        kind: "amount",
        headers: ["acres"],
        also: "burned burn number total outside",
        isRare: true,
      },
    },
    read: "cell",
    export: "Acres burned",
    page: ["fire", 20, "Acres burned"],
  },
} as const satisfies Record<string, StoredField>;
