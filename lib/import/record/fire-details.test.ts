import { expect, test } from "vitest";
import { fireDetailReader } from "@/lib/codes/fire/read";
import { csv, storeWith } from "@/test/stores";

test.each([
  ["cause", "2 - Unintentional", "2"],
  ["cause", "Unintentional", "2"],
  ["cause", "COOKING", "COOKING"],
  ["cause", "2 - Lightning", null],
  ["origin", "24.0", "24"],
  ["origin", "1", "01"],
  ["origin", "U", "UU"],
  ["detector", "N -Not present", "none"],
  ["detector", "Yes", "present"],
  ["detector-operation", "3", "failed"],
  ["sprinkler", "2", "present"],
  ["spread", "9", null],
] as const)("%s: %s is %s", (name, text, key) => {
  expect(fireDetailReader(name)(text)).toBe(key);
});

const DETAILS = {
  cause: "2",
  origin: "24",
  heatSource: "12",
  firstItem: "76",
  spread: "2",
  detector: "present",
  detectorOperation: "failed",
  detectorFailure: "5",
  sprinkler: "present",
  sprinklerOperation: "effective",
  acres: 3,
};

test("the flat file gives a fire's details", async () => {
  const record = (type: number, cells: Record<number, string>) =>
    `31D44^WA^20240309^101^0^${type}^${Array.from({ length: 30 }, (_, at) => cells[at + 7] ?? "").join("^")}^`;
  const file = csv(
    "^",
    "MADE^UP^",
    `31D44^WA^20240309^101^0^1005^^111^^N^202403091200${"^".repeat(28)}419^`,
    record(1100, { 11: "3", 15: "24", 16: "12", 17: "76", 20: "2" }),
    record(1200, { 16: "2", 24: "1", 27: "3", 29: "5", 30: "1", 32: "1" }),
  );
  expect((await storeWith(file)).records).toMatchObject([DETAILS]);
});

test("the public release gives a fire's details", async () => {
  const [header, cells] = ["STATE^FDID^INC_DATE^INC_NO^EXP_NO", "WA^31D44^03092024^101^0"];
  const { records } = await storeWith({
    "basicincident.txt": csv(`${header}^INC_TYPE^AID`, `${cells}^111^N`),
    "fireincident.txt": csv(
      `${header}^AREA_ORIG^HEAT_SOURC^FIRST_IGN^CAUSE_IGN^FIRE_SPRD^DETECTOR^DET_OPERAT^DET_FAIL^AES_PRES^AES_OPER^ACRES_BURN`,
      `${cells}^24^12^76^2^2^1^3^5^1^1^3`,
    ),
  });
  expect(records).toMatchObject([DETAILS]);
});

test("a NERIS incident gives a fire's details, and sprinklers that do not apply are not absent", async () => {
  const incident = {
    base: { department_neris_id: "FD42133001", incident_number: "1" },
    dispatch: { incident_number: "1", call_create: "2026-03-01T10:00:00-06:00", unit_responses: [] },
    incident_types: [{ type: "FIRE||STRUCTURE_FIRE||ROOM_AND_CONTENTS_FIRE", primary: true }],
    fire_detail: { location_detail: { cause: "COOKING", room_of_origin_type: "KITCHEN" } },
    smoke_alarm: {
      presence: {
        type: "PRESENT",
        operation: { alerted_failed_other: { type: "FAILED_TO_OPERATE", failure_reason: "NO_BATTERY" } },
      },
    },
    fire_suppression: { presence: { type: "NOT_APPLICABLE" } },
  };
  expect((await storeWith({ "calls.json": JSON.stringify([incident]) })).records).toMatchObject([
    {
      cause: "COOKING",
      origin: "KITCHEN",
      detector: "present",
      detectorOperation: "failed",
      detectorFailure: "NO_BATTERY",
      sprinkler: null,
    },
  ]);
});
