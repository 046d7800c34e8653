// DuckDB in this process. It gets typed columns with the counting rules already applied, which is its best case.
import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import path from "node:path";
import { storeFile } from "@/db/store";
import { LAYER } from "./boundaries";
import { freshFolder } from "./made-up-files";
import { run } from "./measure";

const KEYS = [
  "month",
  "day",
  "series",
  "type",
  "property",
  "kind",
  "station",
  "shift",
  "district",
  "first_unit",
  "ward",
  "action1",
  "action2",
  "action3",
];

const CALLS = `select id, date, month, date as day, weekday, nullif(hour, 'unknown') as hour, series, type, property, kind, station, shift, district, first_unit,
  coalesce(boundary_values ->> '${LAYER}', 'unknown') as ward, actions ->> 0 as action1, actions ->> 1 as action2, actions ->> 2 as action3,
  calls, exposures, loss, civilian_deaths as civilianDeaths, civilian_injuries as civilianInjuries, firefighter_deaths as firefighterDeaths,
  firefighter_injuries as firefighterInjuries, iif(response_left_out is null, response_seconds, null) as seconds from counted_records`;

/** A row for each unit on a call. A call that names only its first unit has that one. */
const RESPONSES = `select records.id, key as place, date, coalesce(value ->> 'unit', first_unit) as unit, first_unit,
  value ->> 'dispatched' as dispatched, value ->> 'enRoute' as en_route, value ->> 'cleared' as cleared
  from counted_records as records left join json_each(unit_responses) where calls and coalesce(value, nullif(first_unit, 'unknown')) is not null`;

/** The tables `calls` and `responses`, from the store's documented view. */
export async function loadPeer(folder: string): Promise<DuckDBConnection> {
  const peer = await (await DuckDBInstance.create()).connect();
  const dump = async (query: string): Promise<{ file: string }> => {
    const file = path.join(freshFolder("peer"), "table.csv");
    await run("sqlite3", [
      "-readonly",
      "-csv",
      "-header",
      storeFile(folder),
      `.once "${file.replaceAll("\\", "/")}"`,
      query,
    ]);
    return { file };
  };
  const types = [
    ...KEYS.map((key) => `'${key}': 'varchar'`),
    "'loss': 'double'",
    "'seconds': 'integer'",
    "'calls': 'tinyint'",
    "'exposures': 'tinyint'",
  ];
  await peer.run(
    `create table calls as select * from read_csv($file, types = {${types.join()}}) order by date`,
    await dump(CALLS),
  );
  const instant = (column: string): string => `epoch(${column}::timestamp)::bigint as ${column}`;
  await peer.run(
    `create table responses as select id::integer as id, date::date as date, unit, unit = first_unit as is_first, ${["dispatched", "en_route", "cleared"].map(instant).join()}
      from read_csv($file, all_varchar = true) as written
      qualify row_number() over (partition by id, unit, written.dispatched order by place::integer desc) = 1 order by date`,
    await dump(RESPONSES),
  );
  freshFolder("peer");
  return peer;
}
