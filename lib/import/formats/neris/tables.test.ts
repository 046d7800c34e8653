// Every file here is made up.
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { csv, importInto, recordsOf, storeWith } from "@/test/stores";

const CHIMNEY = "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE";
const LIFT = "PUBSERV||CITIZEN_ASSIST||LIFT_ASSIST";
const HOUSE = "RESIDENTIAL||DETATCHED_SINGLE_FAMILY_DWELLING";
/** 22:10 on 1 March 2026 in Chicago. */
const INSTANT = Date.parse("2026-03-02T04:10:00Z") / 1000;
const idOf = (number: string): string => `FD17031999|${number}|${INSTANT}`;

/** A table of calls on one day, with these further headers and cells. */
function calls(headers: string, ...rows: string[]): string {
  return csv(
    `Incident Number,Alarm Time,${headers}`,
    ...rows.map((row, index) => `${index + 1},2026-03-01 10:00,${row}`),
  );
}

async function typesOf(content: string): Promise<(string | null)[]> {
  return (await storeWith(content)).records.map(({ nerisType, typeWritten }) => nerisType ?? typeWritten);
}

describe("the public CSV", () => {
  const HEADER =
    "neris_id_incident,neris_id_dept,department_name,department_state,type_1,type_1_primary,type_2,type_3,aid_direction,call_create,duration,type_location_use,action_and_tactics,exposure_count,civic_location,x,y";
  const row = (number: string, types: string, rest = "NEITHER,2026-03-01 22:10:00,0,,,0,IL 60601 US,0,0"): string =>
    `${idOf(number)},FD17031999,Example Fire,IL,${types},${rest}`;
  const at = (time: string): string => csv(HEADER, row("7", "MEDICAL,true,,", `NEITHER,${time},0,,,0,,0,0`));

  test("gives the call, its exposures and its department's name", async () => {
    const actions = '"SALVAGE_AND_OVERHAUL, VENTILATION||VERT"';
    const { records, store } = await storeWith(
      csv(
        HEADER,
        row(
          "26-7_639258557723329621",
          `${CHIMNEY},true,,`,
          `GIVEN,2026-03-01 22:10:00,9000,${HOUSE},${actions},2,IL 60601 US,-87.7,41.9`,
        ),
      ),
    );
    expect(records).toMatchObject([
      {
        department: "FD17031999",
        number: "26-7",
        type: "114",
        typeWritten: null,
        property: "419",
        aid: "3",
        clearedAt: "2026-03-02 00:40:00",
        durationSeconds: 9000,
        nerisActions: "SALVAGE_AND_OVERHAUL;VENTILATION",
        address: null,
        latitude: 41.9,
      },
      { exposure: 1, series: "100", type: null, aid: "3" },
      { exposure: 2 },
    ]);
    expect(store.sqlite.prepare("select name from department_names").pluck().all()).toEqual(["Example Fire"]);
  });

  test("has no duration or point where it writes zero", async () => {
    expect((await storeWith(at("2026-03-01 22:10:00"))).records).toMatchObject([
      { nerisType: "MEDICAL", dispatchType: null, aid: "N", durationSeconds: null, latitude: null },
    ]);
  });

  test.each([
    String(Date.parse("2026-03-01T22:10:00Z")),
    "2026/03/01 22:10:00+00",
    "3/1/2026 10:10 PM",
    "2026-03-01T22:10:00-06:00",
    "2026-03-02T04:10:00Z",
  ])("reads %s as the local time that its ID bears out", async (time) => {
    const { records, result } = await storeWith(at(time));
    expect(records).toMatchObject([{ alarmDate: "2026-03-01", alarmTime: "22:10:00" }]);
    expect(result.warnings.join()).not.toContain("NERIS IDs show");
  });

  test("warns when its IDs show another zone than the store's", async () => {
    const { result } = await storeWith(at("2026-03-01 22:10:00"), { timeZone: "America/Denver" });
    expect(result.warnings.join()).toContain("not those of America/Denver");
  });

  test("counts the first type where it is primary, and otherwise the lowest series", async () => {
    const content = csv(
      HEADER,
      row("1", `${LIFT},true,MEDICAL,`),
      row("2", `${LIFT},false,MEDICAL,${CHIMNEY}`),
      row("3", "MEDICAL,,FIRE,"),
    );
    expect(await typesOf(content)).toEqual([LIFT, CHIMNEY, "FIRE"]);
  });
});

describe("the dashboard's download", () => {
  const files = {
    "incidents.csv": csv(
      "neris_id_incident,neris_id_dept,incident_type,call_create,call_create_hour,duration",
      ...["1", "2", "3"].map((number) => `${idOf(number)},FD17031999,MEDICAL,2026-03-01 22:10:00,22,600`),
    ),
    "incident_types.csv": csv(
      "neris_id_incident,type_incident,primary_type",
      `${idOf("1")},${CHIMNEY},False`,
      `${idOf("2")},${LIFT},`,
      `${idOf("1")},${LIFT},True`,
      `${idOf("2")},${CHIMNEY},`,
    ),
    "casualty_rescues.csv": csv(
      "neris_id_incident,type_ff_nonff,age_bin,type_casualty,type_rescue",
      ...[
        "NONFF,,INJURED_NONFATAL,",
        "NONFF,,INJURED_NONFATAL,",
        "NONFF,,UNINJURED,",
        "FF,,INJURED_FATAL,",
        "FF,,HURT,",
      ].map((cells) => `${idOf("2")},${cells}`),
    ),
    "aids.csv": csv("neris_id_incident,aid_concat", `${idOf("3")},GIVEN||SUPPORT_AID`),
  };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

  test.each<[string, Record<string, string | Uint8Array>]>([
    ["packed", { "download.zip": zip }],
    ["unpacked", files],
    ["twice over", { "one.zip": zip, "two.zip": zip }],
  ])("has its tables joined when it comes %s", async (_how, given) => {
    const { records, result } = await storeWith(given);
    expect(records).toMatchObject([
      {
        nerisType: LIFT,
        aid: "N",
        civilianInjuries: 0,
        alarmTime: "22:10:00",
        durationSeconds: 600,
        dispatchType: null,
        sourceLine: 2,
      },
      { nerisType: CHIMNEY, civilianInjuries: 2, firefighterDeaths: 1, firefighterInjuries: 0 },
      { nerisType: "MEDICAL", aid: "3" },
    ]);
    expect(result.warnings.join()).toContain("A casualty could not be read");
  });

  test("gives its incidents alone with casualties unknown, and refuses a side table alone", async () => {
    expect((await storeWith(files["incidents.csv"])).records[0]).toMatchObject({
      nerisType: "MEDICAL",
      civilianDeaths: null,
    });
    await expect(storeWith(files["aids.csv"])).rejects.toThrow("together with incidents.csv");
  });
});

describe("any table", () => {
  test.each([
    ["joined by bars", "Incident Type", CHIMNEY, LIFT],
    ["joined by one bar", "Type", "FIRE|STRUCTURE_FIRE|CHIMNEY_FIRE", "PUBSERV|CITIZEN_ASSIST|LIFT_ASSIST"],
    [
      "in display words",
      "Primary Incident Type",
      "Fire - Structure Fire - Chimney Fire",
      "Public Service > Citizen Assist > Lift Assist",
    ],
    ["as leaves", "Incident Type", "CHIMNEY_FIRE", "LIFT_ASSIST"],
    ["under an unknown header", "What", CHIMNEY, LIFT],
    [
      "split in three",
      "type_1,type_2,type_3",
      "FIRE,STRUCTURE_FIRE,CHIMNEY_FIRE",
      "PUBSERV,CITIZEN_ASSIST,LIFT_ASSIST",
    ],
    [
      "split in three, in words and out of order",
      "Incident Type,Group,Subgroup",
      "Chimney Fire,Fire,Structure Fire",
      "Lift Assist,Public Service,Citizen Assist",
    ],
    ["listed in one cell", "Incident Types", `"MEDICAL, ${CHIMNEY}"`, LIFT],
    [
      "beside a description",
      "Incident Type,Incident Type Description",
      `${CHIMNEY},Building fire`,
      `${LIFT},Assist invalid`,
    ],
    ["beside a secondary type", "Primary Incident Type,Secondary Incident Type", `${CHIMNEY},`, `${LIFT},MEDICAL`],
  ])("gives NERIS types that are %s", async (_how, headers, ...rows) => {
    const same = { typeWritten: null, dispatchType: null };
    expect((await storeWith(calls(headers, ...rows))).records).toMatchObject([
      { nerisType: CHIMNEY, ...same },
      { nerisType: LIFT, ...same },
    ]);
  });

  test("gives split types that have fewer than three levels", async () => {
    const content = calls(
      "Level 1,Level 2,Level 3",
      "NOEMERG,CANCELLED,",
      "LAWENFORCE,,",
      "MEDICAL,OTHER,MEDICAL_ALARM",
      "MEDICAL,ILLNESS,",
    );
    expect(await typesOf(content)).toEqual([
      "NOEMERG||CANCELLED",
      "LAWENFORCE",
      "MEDICAL||OTHER||MEDICAL_ALARM",
      "MEDICAL||ILLNESS",
    ]);
  });

  test("takes plain words for a use and an action as NERIS's beside a NERIS type", async () => {
    const { records } = await storeWith(
      calls("Incident Type,Property Use,Actions Taken", `${CHIMNEY},Residential,Investigation`),
    );
    expect(records).toMatchObject([{ nerisUse: "RESIDENTIAL", nerisActions: "INVESTIGATION" }]);
  });

  test("keeps a dispatcher's words as dispatched, though NERIS has them too", async () => {
    const { records } = await storeWith(
      calls("Incident Type", "Fall", "Cardiac Arrest", "MEDICAL", "Fire: Structure Fire", "Lift Assist"),
    );
    expect(records.map(({ nerisType, series }) => nerisType ?? series)).toEqual([null, null, null, null, null]);
    expect(records[0]?.dispatchType).toBe("Fall");
  });

  test.each([3, 1100])("may change from NFIRS to NERIS, or back, after %i rows", async (count) => {
    const headers = "Incident Type,Property Use,Actions Taken";
    const [nfirs, neris] = ["111,419,86", `${CHIMNEY},${HOUSE},FORCIBLE_ENTRY`];
    const forward = await storeWith(calls(headers, ...Array<string>(count).fill(nfirs), "MEDICAL,RESIDENTIAL,", neris));
    expect(forward.records.slice(-3)).toMatchObject([
      { typeWritten: "111", nerisType: null },
      { nerisType: "MEDICAL", nerisUse: "RESIDENTIAL", typeWritten: null },
      {
        nerisType: CHIMNEY,
        nerisUse: HOUSE,
        nerisActions: "FORCIBLE_ENTRY",
        typeWritten: null,
        propertyWritten: null,
        actionsWritten: null,
      },
    ]);
    const back = await storeWith(calls(headers, ...Array<string>(count).fill(neris), nfirs));
    expect(back.records.slice(-2)).toMatchObject([
      { nerisType: CHIMNEY, nerisUse: HOUSE },
      { typeWritten: "111", propertyWritten: "419", actionsWritten: "86", nerisType: null },
    ]);
  });

  test("takes no stray word among old NFIRS codes for a NERIS type", async () => {
    const { records } = await storeWith(calls("Incident Type", "111", "321", "MEDICAL").replaceAll("2026", "2019"));
    expect(records[2]?.nerisType).toBeNull();
  });

  test("may have columns for both systems, with either blank", async () => {
    const content = calls(
      "Incident type,Property use,Actions taken,NERIS type,NERIS location use,NERIS actions",
      "111,419,11;12,,,",
      `,,,${LIFT},${HOUSE},INVESTIGATION;FORCIBLE_ENTRY`,
      `111,429,86,${CHIMNEY},${HOUSE},CANCELLED`,
      ",,,,,",
    );
    const { store, records } = await storeWith(content);
    expect(records).toMatchObject([
      { type: "111", nerisType: null },
      { type: "554", typeWritten: null, property: "419", actions: '["86","52"]' },
      { type: "111", nerisType: CHIMNEY, property: "429", nerisUse: HOUSE, nerisActions: "CANCELLED" },
      { series: null, nerisType: null },
    ]);
    expect(await importInto(store, content)).toMatchObject({ unchanged: 4 });
  });

  test("removes a NERIS call that it marks deleted", async () => {
    const { store } = await storeWith(calls("NERIS type,Status", "Medical,APPROVED", "Fire,APPROVED"));
    await importInto(store, calls("NERIS type,Status", "Medical,DELETED"));
    expect(recordsOf(store)).toMatchObject([{ nerisType: "FIRE" }]);
  });
});
