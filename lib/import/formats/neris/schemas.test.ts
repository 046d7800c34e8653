// Holds the made-up fixtures, and the code book's lists, to NERIS's published JSON Schemas.
import { expect, test } from "vitest";
import { nerisValues } from "@/lib/codes/neris/bridge";
import { faultsOf, schemaOf } from "@/test/neris-schemas";
import page from "./fixtures/page.json";
import payload from "./fixtures/payload.json";

test("the payload fixture is a valid payload, and is not once it lacks its dispatch", async () => {
  expect(await faultsOf("IncidentPayload.json", payload)).toEqual([]);
  expect(await faultsOf("IncidentPayload.json", { ...payload, dispatch: undefined })).not.toEqual([]);
}, 60_000);

test("the page fixture is a valid listing", async () => {
  expect(await faultsOf("ListIncidentsResponse.json", page)).toEqual([]);
}, 60_000);

/** New in schema 1.5, which the published package predates. */
const NEWER = {
  type: [
    "FIRE||TRANSPORTATION_FIRE||VEHICLE_FIRE_AGRICULTURAL",
    "MEDICAL||INJURY||MICRO_MOBILITY_VEHICLE_COLLISION",
    "MEDICAL||INJURY||HUMAN_POWERED_VEHICLE_COLLISION",
    "RESCUE||WATER||ICE_RESCUE",
    "RESCUE||WATER||PERSON_IN_WATER_FLOOD",
    "RESCUE||WATER||PERSON_IN_WATER_TIDAL_SURF",
    "PUBSERV||CITIZEN_ASSIST||LEAK_FLOOD",
    "PUBSERV||CITIZEN_ASSIST||OBSTRUCTION_DEBRIS",
    "RESCUE||TRANSPORTATION||AVIATION_EMERGENCY",
  ],
  use: [
    "ASSEMBLY||POOL_AQUATIC_FACILITY",
    "COMMERCIAL||DATA_CENTER",
    "COMMERCIAL||FITNESS_GYMNASIUM",
    "COMMERCIAL||MEGA_WAREHOUSE",
    "INDUSTRIAL||AGRICULTURE_GREENHOUSE",
    "INDUSTRIAL||AUTOMATED_STORAGE_RETRIEVAL",
    "OUTDOOR||TIDAL_WATER",
  ],
  action: [
    "CONTROL_UTILITIES",
    "LADDERS||GROUND_LADDER_USE",
    "LADDERS||AERIAL_LADDER_USE",
    "COMMAND_AND_CONTROL||RAPID_INTERVENTION_ESTABLISHED",
    "EMERGENCY_MEDICAL_CARE||NO_PATIENT_EMS_SUPPORT",
    "PROVIDE_SERVICES||ESTABLISH_LANDING_ZONE",
    "HAZARDOUS_SITUATION_MITIGATION||VEHICLE_ELECTRICAL_DISCONNECTION",
    "HAZARDOUS_SITUATION_MITIGATION||VEHICLE_STABILIZATION",
    "HAZARDOUS_SITUATION_MITIGATION||STRUCTURE_STABILIZATION",
    "HAZARDOUS_SITUATION_MITIGATION||EARTH_STABILIZATION",
  ],
};

test.each([
  ["type", ["TypeIncidentValue.json"]],
  ["use", ["TypeLocationUseValue.json"]],
  ["action", ["TypeActionTacticValue.json", "TypeNoactionValue.json"]],
] as const)("the code book has every %s that the schemas list, and no other", (list, files) => {
  const published = files.flatMap((file) => schemaOf(file).enum ?? []);
  expect(
    nerisValues(list)
      .map(({ key }) => key)
      .sort(),
  ).toEqual([...published, ...NEWER[list]].sort());
});
