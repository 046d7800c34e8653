// A made-up department as the NERIS API gives it. A test holds it to the published schemas.
export const MADE_UP_NERIS_ID = "FD17031999";

const FIRST_CALL = Date.parse("2026-02-01T16:00:00Z");

export interface MadeUpChanges {
  modified?: string;
  status?: string;
  type?: string;
}

/** The department's call with this number, from 1. They are ten minutes apart, and each was last changed an hour after it. */
export function madeUpNerisIncident(serial: number, changes: MadeUpChanges = {}) {
  const created = FIRST_CALL + serial * 600_000;
  const after = (seconds: number) => new Date(created + seconds * 1000).toISOString();
  const { modified = after(3600), status = "APPROVED", type = "MEDICAL||ILLNESS||CARDIAC_ARREST" } = changes;
  const stamp = { last_modified: modified };
  const number = `26-${String(serial).padStart(6, "0")}`;
  const unit = { ...stamp, unit_neris_id: `${MADE_UP_NERIS_ID}S001U001`, dispatch: after(30), on_scene: after(330) };
  return {
    ...stamp,
    neris_id: `${MADE_UP_NERIS_ID}|${number}|${created / 1000}`,
    submitter_account_type: "RMS",
    base: {
      ...stamp,
      department_neris_id: MADE_UP_NERIS_ID,
      incident_number: number,
      location: { number: serial, street: "Madeup" },
    },
    incident_types: [{ ...stamp, type, primary: true }],
    incident_status: { ...stamp, created_by: "00000000-0000-4000-8000-000000000000", status },
    dispatch: {
      ...stamp,
      incident_number: number,
      call_arrival: after(-20),
      call_answered: after(-15),
      call_create: after(0),
      location: {},
      tactic_timestamps: stamp,
      unit_responses: [unit],
    },
  };
}

export function madeUpNerisEntity(stationName = "7") {
  const address = { address_line_1: "1 Madeup Street", city: "Madeup", state: "IL", zip_code: "60000", version: 1 };
  const unit = { neris_id: `${MADE_UP_NERIS_ID}S001U001`, type: "ENGINE_STRUCT", staffing: 3, version: 1 };
  return {
    ...address,
    neris_id: MADE_UP_NERIS_ID,
    name: "Made-up Fire Department",
    time_zone: "America/Chicago",
    onboarding_status: "CONFIRMED",
    last_modified: "2026-01-01T00:00:00Z",
    stations: [
      {
        ...address,
        neris_id: `${MADE_UP_NERIS_ID}S001`,
        station_id: stationName,
        units: [{ ...unit, cad_designation_1: "E7" }],
      },
    ],
  };
}
