// /api/v1/stats over HTTP, beside DuckDB in this process on the same file. Every answer is checked against DuckDB's.
import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import type { Totals } from "@/lib/stats/questions/stats";
import { HOURS } from "@/lib/stats/questions/week";
import { MILLION, type Imported } from "./imports";
import { fetched, formatMs, median, report, serving, timed } from "./measure";

type Filter = Record<string, string>;

const GROUPINGS = ["series", "type", "property", "month"];
const ROUNDS = [0, 1, 2, 3, 4, 5, 6];
const oddDates = (round: number): Filter => ({
  from: `2016-0${round + 1}-${11 + round}`,
  to: `2025-0${round + 2}-${19 - round}`,
});

/** No two rounds ask the same, so that nothing can come from an earlier answer. From the third kind on, no summary has the keys. */
const KINDS: [name: string, limit: number, filterOf: (round: number) => Filter][] = [
  ["Whole months", 1.5, (round) => ({ from: `2016-0${round + 1}-01`, to: "2025-12-31" })],
  ["Odd dates", 4, oddDates],
  [
    "Odd dates, station and property",
    4,
    (round) => ({ ...oddDates(round), station: String((round % 4) + 1), property: round % 2 ? "419" : "419,429" }),
  ],
  [
    "Odd dates, shift and district",
    4,
    (round) => ({ ...oddDates(round), shift: "ABC".charAt(round % 3), district: "Eastgate" }),
  ],
  ["Odd dates, weekday and hour", 4, (round) => ({ ...oddDates(round), weekday: String(round + 1), hour: "17,18" })],
  ["Odd dates and hours that most calls pass", 4, (round) => ({ ...oddDates(round), hour: HOURS.slice(round).join() })],
  [
    "Odd dates, action and station",
    4,
    (round) => ({ ...oddDates(round), action: "32,86", station: String((round % 4) + 1) }),
  ],
];

/** DuckDB gets typed columns with the counting rules already applied, which is its best case. */
async function loadPeer(file: string): Promise<DuckDBConnection> {
  const peer = await (await DuckDBInstance.create()).connect();
  await peer.run(
    `create table calls as with read as (select *, "Alarm Time"::timestamp as alarm, "Aid" in ('3', '4') as given, "Incident Type"[1] = '1' and not given as own_fire from read_csv($file, all_varchar = true))
    select alarm::date as date, strftime(alarm, '%Y-%m') as month, isodow(alarm)::tinyint as weekday, hour(alarm)::tinyint as hour, "Incident Type"[1] || '00' as series, "Incident Type" as type,
      coalesce("Property Use", 'unknown') as property, "Station" as station, "Shift" as shift, "District" as district, "Action Taken 1" as action1, "Action Taken 2" as action2, ("Exposure" = '0')::tinyint as calls, ("Exposure" <> '0')::tinyint as exposures,
      if(given, null, "Property Loss"::double + "Contents Loss"::double) as loss, if(own_fire, "Civilian Deaths"::int, 0) as civilianDeaths, if(own_fire, "Civilian Injuries"::int, 0) as civilianInjuries,
      "Firefighter Deaths"::int as firefighterDeaths, "Firefighter Injuries"::int as firefighterInjuries from read`,
    { file },
  );
  return peer;
}

const MEASURES = [
  "calls",
  "exposures",
  "loss",
  "civilianDeaths",
  "civilianInjuries",
  "firefighterDeaths",
  "firefighterInjuries",
] as const;

function peerQuery(by: string, { from, to, ...keys }: Filter): string {
  const conditions = [
    `date between '${from}' and '${to}'`,
    ...Object.entries(keys).map(([name, list]) => {
      const among = `in ('${list.split(",").join("', '")}')`;
      return name === "action" ? `(action1 ${among} or action2 ${among})` : `${name} ${among}`;
    }),
  ];
  return `select ${by}, ${MEASURES.map((measure) => `sum(${measure})`).join(", ")} from calls where ${conditions.join(" and ")} group by 1`;
}

async function askBoth(
  url: string,
  peer: DuckDBConnection,
  by: string,
  filter: Filter,
): Promise<[own: number, peer: number]> {
  const own = await fetched(`${url}/api/v1/stats?${new URLSearchParams({ by, ...filter })}`);
  const other = await timed(async () => (await peer.runAndReadAll(peerQuery(by, filter))).getRows());
  const ours = (JSON.parse(own.result) as Totals).rows.map((row) =>
    [row.key, ...MEASURES.map((measure) => row[measure])].join(),
  );
  if (
    ours.length === 0 ||
    ours.sort().join(";") !==
      other.result
        .map((row) => row.join())
        .sort()
        .join(";")
  )
    throw new Error(`The answers differ, by ${by}, for ${JSON.stringify(filter)}`);
  return [own.ms, other.ms];
}

/** Returns Runsheet's time over whole months, for each grouping. */
export async function benchQueries({ size, file, folder }: Imported): Promise<number[]> {
  const peer = await loadPeer(file);
  const times = await serving(folder, async (url) => {
    // Compiles both sides' code, on a month that no timed question is about alone.
    for (let round = 0; round < 40; round++)
      await askBoth(url, peer, GROUPINGS[round % 4] ?? "", { from: "2016-01-01", to: "2016-01-31" });
    const byKind = [];
    for (const [name, limit, filterOf] of KINDS) {
      const medians = [];
      for (const by of GROUPINGS) {
        const pairs = [];
        for (const round of ROUNDS) pairs.push(await askBoth(url, peer, by, filterOf(round)));
        const [own, other] = [median(pairs.map(([ms]) => ms)), median(pairs.map(([, ms]) => ms))];
        report(
          `${name}, by ${by}, against DuckDB`,
          own / other,
          "x",
          size === MILLION ? limit : null,
          `${formatMs(own)} against ${formatMs(other)}`,
        );
        medians.push(own);
      }
      byKind.push(medians);
    }
    return byKind;
  });
  peer.closeSync();
  return times[0] ?? [];
}
