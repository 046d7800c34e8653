import { expect, test } from "vitest";
import type { InputField, ValueKind } from "@/db/fields/field";
import { RECORD_FIELDS } from "@/db/fields/record";
import { recordCsv } from "@/lib/stats/questions/export";
import { csvLines } from "@/lib/text/csv";
import { storeWith } from "@/test/stores";
import { FIELDS } from "./inputs";

/** A new field needs nothing here unless its kind is new. Each value is its own, so that two fields cannot trade places unseen. */
const VALUES: Partial<Record<ValueKind, (place: number) => string | number>> = {
  text: (place) => `Text ${place}`,
  label: (place) => `L${place}`,
  identifier: (place) => `25-${1000 + place}`,
  exposure: () => 1,
  count: (place) => place,
  amount: (place) => 1000 + place,
  day: () => "2025-03-14",
  time: (place) => `2025-03-14 10:${String(place % 60).padStart(2, "0")}:00`,
  type: () => "111",
  property: () => "419",
  action: () => "11",
  "neris-type": () => "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE",
  "neris-use": () => "RESIDENTIAL",
  "neris-action": () => "INVESTIGATION",
  aid: () => "2",
  wording: () => "Box alarm",
  unit: (place) => `E${place}`,
  address: () => "12 Madeup St",
  latitude: () => 41.5,
  longitude: () => -87.5,
};

function valueOf(input: InputField, place: number) {
  if (input === FIELDS["neris-id"]) return "FD42133001|25-1000|1741964400";
  if (input === FIELDS["neris-modified"]) return "2025-03-15T08:00:00.250Z";
  if (input === FIELDS["response-mode"] || input === FIELDS["unit-mode"]) return "emergent";
  const field = RECORD_FIELDS.find(({ inputs = {} }) => Object.values(inputs).includes(input));
  return field?.dimension?.keys?.example ?? field?.dimension?.example ?? VALUES[input.kind]?.(place);
}

test("every declared field is read from a file, written to an export, and read back from it", async () => {
  const inputs = RECORD_FIELDS.flatMap(({ key, inputs = {} }) =>
    Object.values(inputs).slice(0, key === "units" ? 7 : 1),
  );
  const file = csvLines([inputs.map(({ label }) => label), inputs.map(valueOf)]);
  const first = await storeWith(file);
  const [record] = first.records;
  expect(RECORD_FIELDS.filter(({ key }) => record[key] === null).map(({ key }) => key)).toEqual(["keptValues"]);
  for (const { key, read, inputs: own = {} } of RECORD_FIELDS) {
    const [input] = Object.values(own);
    if (read === "cell") expect(record[key], key).toBe(valueOf(input, inputs.indexOf(input)));
  }

  const exported = [...recordCsv(first.store, {}, { sort: "alarm", isDescending: false }, true)].join("");
  expect((await storeWith(exported)).records).toEqual(first.records);
});

test("no two fields share a column, an input or a header", () => {
  const lists = [
    RECORD_FIELDS.map(({ column }) => column),
    RECORD_FIELDS.flatMap(({ inputs = {} }) => Object.keys(inputs)),
    RECORD_FIELDS.flatMap((field) => field.export ?? []),
    Object.values(FIELDS).map(({ label }) => label),
  ];
  expect(lists.map((list) => [...new Set(list)])).toEqual(lists);
});

test.each([
  ["headings", ["Structure Fire", "3xx", "Natural vegetation fire"]],
  ["codes that end in 00", ["100 Fire other", "300 Rescue EMS other", "700 False alarm other"]],
])("an export of calls known only by %s is read back as it was", async (_what, types) => {
  const first = await storeWith(csvLines([["Date", "Incident Type"], ...types.map((type) => ["2025-03-14", type])]));
  expect(first.records.map(({ series }) => series).filter(Boolean)).toHaveLength(3);
  const exported = [...recordCsv(first.store, {}, { sort: "alarm", isDescending: false }, true)].join("");
  expect((await storeWith(exported)).records).toEqual(first.records);
});
