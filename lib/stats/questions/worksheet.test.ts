import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { worksheet } from "./worksheet";

const OTHERS = ["MEDICAL,", "NOEMERG||CANCELLED,"];

/** Each row's calls, or null where the worksheet prints a dash. */
async function rowsFor(...calls: string[]) {
  const lines = [...calls, ...OTHERS].map((call, index) => `${index + 1},2026-03-01,${call}`);
  const { store } = await storeWith(csv("Incident Number,Date,NERIS type,NERIS location use", ...lines));
  const { rows } = worksheet(store, {});
  return Object.fromEntries(rows.map(({ label, calls, isRecorded }) => [label, isRecorded ? calls : null]));
}

test("a NERIS type stands in the row that has its meaning, although it has no NFIRS code", async () => {
  expect(
    await rowsFor(
      "FIRE||OUTSIDE_FIRE||VEGETATION_GRASS_FIRE,",
      "FIRE||TRANSPORTATION_FIRE||VEHICLE_FIRE_RV,",
      "FIRE||TRANSPORTATION_FIRE||VEHICLE_FIRE_COMMERCIAL,",
      "FIRE||OUTSIDE_FIRE||WILDFIRE_URBAN_INTERFACE,",
      "FIRE||OUTSIDE_FIRE||OUTSIDE_TANK_FIRE,",
      "HAZSIT||HAZARDOUS_MATERIALS||HAZMAT_RELEASE_FACILITY,",
    ),
  ).toMatchObject({
    "Brush and grass fires": 1,
    "Highway vehicle fires": 2,
    "Other vehicle fires": 0,
    "Outside fires with value": 2,
    "Other fires": 0,
    "Hazardous materials": 1,
    "Other hazards": 0,
  });
});

test("an empty row is a dash, not zero, where a call says too little to rule it out", async () => {
  expect(
    await rowsFor(
      "FIRE||TRANSPORTATION_FIRE,",
      "PUBSERV||ALARMS_NONMED||FIRE_ALARM,",
      "FIRE||STRUCTURE_FIRE,RESIDENTIAL||ATTACHED_SINGLE_FAMILY_DWELLING",
    ),
  ).toMatchObject({
    "Highway vehicle fires": null,
    "Other vehicle fires": 1,
    "False alarms: malfunction": null,
    "False alarms: other": 1,
    "Structure fires: apartments": null,
    "Structure fires: other residential": 1,
    "Structure fires: schools": 0,
    "Rubbish fires": 0,
  });
  expect(
    await rowsFor(
      "FIRE||STRUCTURE_FIRE,HEALTH_CARE||NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE",
      "FIRE||STRUCTURE_FIRE,COMMERCIAL||RESTAURANT_CAFE",
      "FIRE||OUTSIDE_FIRE||OTHER_OUTSIDE_FIRE,",
    ),
  ).toMatchObject({
    "Structure fires: health care and detention": null,
    "Structure fires: hotels and motels": 0,
    "Outside fires with value": null,
  });
  expect(await rowsFor("FIRE,")).toMatchObject({ "Rubbish fires": null, "Other fires": 1 });
});
