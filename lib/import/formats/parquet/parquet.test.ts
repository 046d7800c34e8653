// Every file here is made up, and written by DuckDB.
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isRefusal } from "@/lib/text/refusal";
import { SEEDED } from "@/test/made-up-calls";
import { cellsIn, parquetOf, tableIn } from "@/test/made-up-containers";
import { storeWith } from "@/test/stores";

const CALLS = `select range + 1 as incident_number, 'IA' as state, if(range % 10 = 0, '01234', '05678') as fdid,
  timestamp '2024-01-01 00:30:00' + to_hours(range) as alarm_time, 111 as incident_type from range(5000)`;

test.each([
  ["timestamp '2024-03-14 10:00:01.9'", "2024-03-14T10:00:01"],
  ["timestamp_ms '2024-03-14 10:00:01'", "2024-03-14T10:00:01"],
  ["timestamp_ns '2024-03-14 10:00:01'", "2024-03-14T10:00:01"],
  ["timestamptz '2024-03-14 10:00:01-05'", "2024-03-14T15:00:01Z"],
  ["timestamp 'infinity'", ""],
  ["date '2024-03-14'", "2024-03-14"],
  ["time '10:00:01'", "10:00:01"],
  ["20240314000000001::bigint", "20240314000000001"],
  ["20240314000000000001::decimal(38, 0)", "20240314000000000001"],
  ["-0.05::decimal(9, 3)", "-0.05"],
  ["-1200::decimal(30, 2)", "-1200"],
  ["41.1::float", "41.1"],
  ["'nan'::double", ""],
  ["true", "true"],
  ["'Peña'", "Peña"],
  ["'Peña'::enum('Peña')", "Peña"],
  ["null::date", ""],
  ["interval 5 minute", ""],
  ["['11', null, '86']", "11;86"],
  ["[date '2024-03-14']", "2024-03-14"],
  ["[{unit: 'E1', crew: 3::bigint}]", '[{"unit":"E1","crew":"3"}]'],
  ["from_hex('010100000000000000006057c00000000000c04440')", "POINT (-93.5 41.5)"],
  ["from_hex('0020000001000010e6c0576000000000004044c00000000000')", "POINT (-93.5 41.5)"],
  ["'POINT (-93.5 41.5)'::geometry", "POINT (-93.5 41.5)"],
])("the value %s is read as '%s'", async (value, text) => {
  expect((await cellsIn(await parquetOf(`select ${value} as a`))).cells).toEqual([["a"], [text]]);
});

test("a struct gives a column for each field", async () => {
  const file = await parquetOf(
    "select {lat: 41.5, lon: -93.5, seen: {day: date '2024-03-14'}} as place union all select null",
  );
  expect((await cellsIn(file)).cells).toEqual([
    ["Latitude", "Longitude", "place.seen.day"],
    ["41.5", "-93.5", "2024-03-14"],
    ["", "", ""],
  ]);
});

test.each(["uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4"])(
  "one department is taken from row groups in %s",
  async (codec) => {
    const { result, records } = await storeWith(await parquetOf(CALLS, `compression ${codec}, row_group_size 2048`), {
      only: "IA-01234",
    });
    expect(result).toMatchObject({ added: 500, skipped: 4500 });
    expect(records.at(-1)).toMatchObject({
      number: "4991",
      alarmDate: "2024-07-26",
      alarmTime: "22:30:00",
      sourceLine: 4992,
    });
  },
);

test("a row group too large to decode at once loses no row", async () => {
  const table = await tableIn(
    await parquetOf("select range as a, {b: range::text} as c from range(310000)", "row_group_size 1000000"),
  );
  let sound = 0;
  for await (const rows of table.rows())
    sound += rows.filter(({ line, cells }) => cells.every((cell) => cell === String(line - 2))).length;
  expect(sound).toBe(310_000);
});

test("it is read inside ZIP and gzip", async () => {
  const file = zipSync({ "calls.parquet.gz": gzipSync(await parquetOf(`${CALLS} limit 3`)) });
  expect((await storeWith(file)).result.added).toBe(3);
});

test("one that is cut short is refused, and other damage gives rows or a refusal", async () => {
  const file = await parquetOf(`${CALLS} limit 30`);
  await expect(storeWith(file.subarray(0, -20))).rejects.toThrow("is damaged or cut short");
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 5, max: file.length - 1 }), fc.nat(255), async (at, value) => {
      const outcome = await cellsIn(Buffer.from(file).fill(value, at, at + 1)).catch((error: Error) => error);
      expect(outcome instanceof Error ? isRefusal(outcome) || outcome : outcome.cells.length === 31).toBe(true);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("one department of NERIS's national file is found by its column, and the rest are counted", async () => {
  const file = await parquetOf(
    `select if(range in (7, 4500), 'FD19000001', 'FD19000002') as neris_id_dept, range + 1 as incident_number,
      timestamp '2026-01-01 00:30:00' + to_minutes(range) as call_create, 'MEDICAL' as type_1 from range(5000)`,
    "row_group_size 2048",
  );
  const { result, records } = await storeWith(file, { only: "FD19000001" });
  expect(result).toMatchObject({ rows: 5000, added: 2, skipped: 4998 });
  expect(records.map(({ sourceLine }) => sourceLine)).toEqual([9, 4502]);
  await expect(storeWith(file, { only: "FD19000003" })).rejects.toThrow("None of the 5,000 rows");
});
