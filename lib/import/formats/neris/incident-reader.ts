// Turns one API incident into entries: the call, then its exposures.
import type { Incident } from "@/db/schema/incidents";
import type { ResponseMode, UnitResponse } from "@/db/unit-responses";
import { readNerisValue } from "@/lib/codes/neris/bridge";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { otherTypesAmong } from "../../record/codes";
import { columnsInOrder, FIELDS, type Field } from "../../record/inputs";
import { exposureOf, EXPOSURE_KEYS, EXPOSURES_AS_ROWS } from "../../record/exposure";
import { FIXED_CONVENTIONS, RecordReader } from "../../record/reader";
import { deriveUnitTimes } from "../../record/derive";
import { localMoment } from "../../record/times";
import type { Remarks } from "../../result/remarks";
import type { Entry, ReadingContext, Scope } from "../../source";
import { cellText } from "../../values/cell";
import { wallText } from "@/lib/text/clock";
import { aidOfDirections, lowestType, UNDETERMINED_TYPE } from "../../values/neris-cell";
import { stationOfNerisUnit, withoutSubmissionStamp } from "../../values/neris-id";
import { readStamp } from "../../values/stamp";
import { CASUALTY_FIELDS, casualtyFieldOf, UNREAD_CASUALTY } from "./casualties";
import { FIRE_FIELDS, fireCells } from "./fire";
import { API_INCIDENT, type ApiIncident, type ApiUnit } from "./incident";
import { LOSS_FIELDS, lossCells } from "./loss";
import { placeCells } from "./place";
import { unitsThatResponded } from "./units";

const FIELDS_READ: readonly Field[] = [
  "fdid",
  "number",
  "received",
  "alarm",
  "arrival",
  "cleared",
  "neris-type",
  "neris-other-types",
  "neris-use",
  "neris-actions",
  "neris-status",
  "dispatch-type",
  "aid",
  "aid-partner",
  "response-mode",
  "station",
  "address",
  "city",
  "zip",
  "neris-id",
  "neris-modified",
  "latitude",
  "longitude",
  ...CASUALTY_FIELDS,
  ...FIRE_FIELDS,
  ...LOSS_FIELDS,
];

/** What an incident is often silent on, so that its silence must not blank what another file gave. */
const OFTEN_SILENT: readonly (keyof Incident)[] = [
  "dispatchType",
  "receivedAt",
  "responseMode",
  "station",
  "zip",
  "latitude",
  "longitude",
  "propertyLoss",
  "contentsLoss",
];
const PLACE_KEYS = ["nerisUse", "address", "city", "zip", "latitude", "longitude"] as const;

const FIRE_OF_EXPOSED = new Map(
  Object.entries({
    INTERNAL_EXPOSURE: "FIRE||STRUCTURE_FIRE",
    STRUCTURE: "FIRE||STRUCTURE_FIRE",
    VEHICLE: "FIRE||TRANSPORTATION_FIRE",
    OUTDOOR_ENVIRONMENT: "FIRE||OUTSIDE_FIRE",
  }),
);

type Cells = Partial<Record<Field, string>>;

function primaryTypeOf({ incident_types: listed }: ApiIncident): string {
  const types = listed.filter(({ type }) => type !== "" && !UNDETERMINED_TYPE.test(type));
  const primary = types.filter((each) => each.primary);
  return (
    lowestType((primary.length > 0 ? primary : types).map(({ type }) => readNerisValue("type", type) ?? type)) ?? ""
  );
}

/** The units that have this time, earliest first. */
function inOrderOf(time: "dispatch" | "on_scene" | "unit_clear", units: ApiUnit[]): ApiUnit[] {
  const timed = units.flatMap((unit) => {
    const stamp = readStamp(unit[time]);
    return stamp?.day == null
      ? []
      : [{ unit, at: stamp.day * DAY_SECONDS + (stamp.second ?? 0) - (stamp.offset ?? 0) }];
  });
  return timed.sort((left, right) => left.at - right.at).map(({ unit }) => unit);
}

function modeOf({ response_mode: mode }: ApiUnit): ResponseMode | null {
  return (FIELDS["response-mode"].parse?.(mode) ?? null) as ResponseMode | null;
}

/** That of the department's first unit to arrive or, where none did, to be dispatched. */
function stationOf(units: ApiUnit[], department: string): string {
  const inOrder = [...inOrderOf("on_scene", units), ...inOrderOf("dispatch", units), ...units];
  return inOrder.flatMap((unit) => stationOfNerisUnit(unit.unit_neris_id, department) ?? [])[0] ?? "";
}

/** A record with no type yet is no report, and blanks nothing. */
function scopeOf(record: Incident, keys: readonly (keyof Incident)[]): Scope {
  const speaksOf = (key: keyof Incident): boolean =>
    record[key] !== null || (record.nerisType !== null && !OFTEN_SILENT.includes(key));
  return { keys: keys.filter(speaksOf), actionSlots: Infinity, hasUnitRows: false };
}

export class IncidentReader {
  private readonly reader: RecordReader;

  constructor(
    private readonly context: ReadingContext,
    private readonly remarks: Remarks,
  ) {
    this.reader = new RecordReader(columnsInOrder(FIELDS_READ), FIXED_CONVENTIONS, context, remarks);
  }

  read(value: object, line: number): Entry[] {
    const { data: incident, error } = API_INCIDENT.safeParse(value);
    if (!incident) {
      const reason = `The incident's ${error.issues[0]?.path.join(".")} is not of the kind that NERIS gives there.`;
      return [{ kind: "rejected", line, reason, cells: {} }];
    }
    const units = unitsThatResponded(incident);
    const cells = this.cellsOf(incident, units, line);
    const entry = this.readCells(cells, line);
    if (entry.kind !== "row") return [entry];

    const { record } = entry;
    deriveUnitTimes(
      record,
      units.flatMap((unit) => this.responseOf(unit, line) ?? []),
      this.context.clock,
    );
    const status = incident.incident_status?.status ?? "";
    if (/^(REJECTED|FAILED)$/.test(status))
      this.remarks.count("Reports that NERIS has not accepted were counted as calls", line, status);
    const scope = scopeOf(record, [...entry.scope.keys, "units"]);
    if ("exposures" in value && Array.isArray(value.exposures)) scope.exposures = incident.exposures.length;
    const call: Entry = { kind: "report", line, record, scope };
    return [call, ...this.exposuresOf(incident, record, cells, line)];
  }

  /** Of a station or a unit. Only a pull knows them. */
  private nameOf(nerisId: string): string | undefined {
    const names = this.context.options.pull?.names;
    return names && Object.hasOwn(names, nerisId) ? names[nerisId] : undefined;
  }

  private readCells(cells: Cells, line: number): Entry {
    return this.reader.read(
      FIELDS_READ.map((field) => cells[field] ?? ""),
      line,
    );
  }

  private cellsOf(incident: ApiIncident, units: ApiUnit[], line: number): Cells {
    const { base, dispatch } = incident;
    const action = incident.actions_tactics?.action_noaction;
    const station = stationOf(units, base.department_neris_id);
    return {
      fdid: base.department_neris_id || incident.neris_id,
      number: withoutSubmissionStamp(base.incident_number || dispatch?.incident_number || incident.neris_id),
      "neris-id": incident.neris_id,
      "neris-modified": incident.last_modified,
      // `call_arrival` is when the call reached the 911 center, and no arrival on scene.
      received: dispatch?.call_arrival || dispatch?.call_answered,
      alarm: dispatch?.call_create,
      arrival: inOrderOf("on_scene", units)[0]?.on_scene,
      cleared: dispatch?.incident_clear || inOrderOf("unit_clear", units).at(-1)?.unit_clear,
      "neris-type": primaryTypeOf(incident),
      "neris-other-types": otherTypesAmong(
        incident.incident_types.map(({ type }) => type),
        "",
      ),
      "neris-actions": action?.noaction_type || action?.actions.join(";"),
      "neris-status": incident.incident_status?.status,
      "dispatch-type": dispatch?.incident_code,
      aid: aidOfDirections(incident.aids.map((aid) => aid.aid_direction)),
      "aid-partner": incident.aids.map((aid) => aid.department_neris_id).join(";"),
      "response-mode": units.flatMap((unit) => modeOf(unit) ?? []).sort()[0],
      station: station && (this.nameOf(base.department_neris_id + station) ?? station),
      ...placeCells(base, dispatch),
      ...fireCells(incident),
      ...lossCells(incident),
      ...this.casualtyCells(incident, line),
    };
  }

  private casualtyCells({ casualty_rescues: people }: ApiIncident, line: number): Cells {
    const fields = people.map(({ type, casualty }) => casualtyFieldOf(type, casualty?.injury_or_noninjury?.type ?? ""));
    if (fields.includes(null)) this.remarks.count(UNREAD_CASUALTY, line);
    return Object.fromEntries(
      CASUALTY_FIELDS.map((field) => [field, String(fields.filter((each) => each === field).length)]),
    );
  }

  private responseOf(unit: ApiUnit, line: number): UnitResponse | null {
    const at = (text: string): string | null => {
      if (text === "") return null;
      const stamp = readStamp(text);
      if (stamp?.day != null && stamp.second !== null)
        return wallText(localMoment(stamp, stamp.day, this.context.clock).wall);
      this.remarks.count("A unit's time could not be read and was left blank", line, text);
      return null;
    };
    const [crew, mode] = [Number(unit.staffing), modeOf(unit)];
    const response = {
      unit: cellText(unit.reported_unit_id || (this.nameOf(unit.unit_neris_id) ?? unit.unit_neris_id)),
      dispatched: at(unit.dispatch),
      enRoute: at(unit.enroute_to_scene),
      arrived: at(unit.on_scene),
      cleared: at(unit.unit_clear),
      ...(crew > 0 && Number.isInteger(crew) && { crew }),
      ...(mode && { mode }),
    };
    return Object.values(response).some(Boolean) ? response : null;
  }

  private exposuresOf(incident: ApiIncident, call: Incident, { fdid, alarm }: Cells, line: number): Entry[] {
    if (incident.exposures.length > 0) this.remarks.count(EXPOSURES_AS_ROWS, line);
    const isFire = incident.incident_types.some(({ type }) => type.startsWith("FIRE"));
    return incident.exposures.map((exposure, index) => {
      const place = this.readCells({ fdid, alarm, ...placeCells(exposure) }, line);
      if (place.kind !== "row") return place;
      const { nerisUse, address, city, zip, latitude, longitude } = place.record;
      const detail = exposure.location_detail;
      const nerisType = isFire
        ? (FIRE_OF_EXPOSED.get(detail?.item_type || (detail?.type ?? "")) ?? "FIRE")
        : call.nerisType;
      const record = exposureOf(call, index + 1, { nerisType, nerisUse, address, city, zip, latitude, longitude });
      return {
        kind: "report",
        line,
        record,
        scope: scopeOf(record, [...EXPOSURE_KEYS, "nerisType", "station", ...PLACE_KEYS]),
      };
    });
  }
}
