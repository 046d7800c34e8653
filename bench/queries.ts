// Questions over HTTP, beside DuckDB in this process on the same records. Every answer is checked against DuckDB's.
import type { DuckDBConnection } from "@duckdb/node-api";
import type { Parameters } from "@/lib/stats/query/filter";
import { HOURS } from "@/lib/stats/questions/week";
import { LAYER } from "./boundaries";
import { MILLION, type Imported } from "./imports";
import { fetched, formatMs, median, report, serving, timed } from "./measure";
import { loadPeer } from "./peer";
import { cyclic } from "@/lib/demo/made-up/random";

interface Row {
  key: string;
  split?: Row[];
  turnout?: Row;
  [figure: string]: unknown;
}

/** One question, in both languages. */
interface Asking {
  address: string;
  sql: string;
  /** Runsheet's row, as DuckDB's rows. */
  linesOf(row: Row): unknown[][];
}

const GROUPINGS = ["series", "type", "property", "month"];
const ROUNDS = [0, 1, 2, 3, 4, 5, 6];
const MEASURES = [
  "calls",
  "exposures",
  "loss",
  "civilianDeaths",
  "civilianInjuries",
  "firefighterDeaths",
  "firefighterInjuries",
];
const PEER_COLUMNS: Record<string, string> = { "first-unit": "first_unit", [`boundary:${LAYER}`]: "ward" };

const oddDates = (round: number): Parameters => ({
  from: `2016-0${round + 1}-${11 + round}`,
  to: `2025-0${round + 2}-${19 - round}`,
});
const columnFor = (name: string): string => PEER_COLUMNS[name] ?? name;

function peerCondition({ from, to, ...keys }: Parameters): string {
  const conditions = Object.entries(keys).map(([name, list = ""]) => {
    const among = `in ('${list.split(",").join("', '")}')`;
    return name === "action" ? `(action1 ${among} or action2 ${among} or action3 ${among})` : `${name} ${among}`;
  });
  return [`date between '${from}' and '${to}'`, ...conditions].join(" and ");
}

function addressOf(question: string, parameters: Parameters): string {
  return `/api/v1/${question}?${new URLSearchParams(parameters as Record<string, string>)}`;
}

function askingSums(filter: Parameters, by: string, split?: string): Asking {
  const figuresOf = (row: Row): unknown[] => MEASURES.map((measure) => row[measure]);
  return {
    address: addressOf("stats", { by, ...(split && { split }), ...filter }),
    sql: `select ${[by, ...(split ? [split] : [])].map(columnFor).join()}, ${MEASURES.map((measure) => `sum(${measure})`).join()} from calls where ${peerCondition(filter)} group by all`,
    linesOf: (row) =>
      row.split?.map((part) => [row.key, part.key, ...figuresOf(part)]) ?? [[row.key, ...figuresOf(row)]],
  };
}

function askingTimes(filter: Parameters, by: string): Asking {
  return {
    address: addressOf("response", { by, ...filter }),
    sql: `select ${columnFor(by)}, count(*), quantile_disc(seconds, [0.5, 0.9]) from calls where ${peerCondition(filter)} and seconds is not null group by 1`,
    linesOf: ({ key, count, medianSeconds, p90Seconds }) => [[key, count, `[${medianSeconds}, ${p90Seconds}]`]],
  };
}

/** DuckDB is spared the travel times and the hours of the day, which Runsheet works out too. */
function askingUnits(filter: Parameters): Asking {
  return {
    address: addressOf("units", filter),
    sql: `with stints as (select *, if(cleared - dispatched between 1 and 86399, cleared, null) as until, en_route - dispatched as turnout from responses where ${peerCondition(filter)}),
      merged as (select *, until - least(until, greatest(dispatched, max(until) over (partition by unit order by dispatched rows between unbounded preceding and 1 preceding))) as busy from stints)
      select unit, count(distinct id), count(distinct id) filter (is_first), sum(busy), quantile_disc(turnout, 0.9) filter (turnout between 1 and 3600) from merged group by 1`,
    linesOf: ({ key, responses, firstArrivals, committedSeconds, turnout }) => [
      [key, responses, firstArrivals, committedSeconds, turnout?.p90Seconds],
    ],
  };
}

type Kind = [name: string, limit: number, askingOf: (round: number) => Asking];

/** No two rounds ask the same, so that nothing can come from an earlier answer. `common` gives a column's commonest keys in turn. */
function kindsOfQuestion(common: (column: string, round: number) => string): Kind[] {
  const filters: [name: string, limit: number, filterOf: (round: number) => Parameters][] = [
    ["Whole months", 1, (round) => ({ from: `2016-0${round + 1}-01`, to: "2025-12-31" })],
    ["Odd dates", 4, oddDates],
    [
      "Odd dates, station and property",
      2,
      (round) => ({ ...oddDates(round), station: common("station", round), property: common("property", round % 2) }),
    ],
    [
      "Odd dates, shift and district",
      4,
      (round) => ({ ...oddDates(round), shift: common("shift", round), district: common("district", round) }),
    ],
    ["Odd dates, weekday and hour", 4, (round) => ({ ...oddDates(round), weekday: String(round + 1), hour: "17,18" })],
    [
      "Odd dates and hours that most calls pass",
      4,
      (round) => ({ ...oddDates(round), hour: HOURS.slice(round).join() }),
    ],
    [
      "Odd dates, action and station",
      4,
      (round) => ({ ...oddDates(round), action: "32,86", station: common("station", round) }),
    ],
  ];
  const splits = [
    ["series", "station"],
    ["kind", "hour"],
    ["month", "station"],
    ["type", "property"],
  ] as const;
  return [
    ...filters.flatMap(([name, limit, filterOf]) =>
      GROUPINGS.map((by): Kind => [`${name}, by ${by}`, limit, (round) => askingSums(filterOf(round), by)]),
    ),
    ...splits.map(([by, split]): Kind => [
      `By ${by}, split by ${split}`,
      3,
      (round) => askingSums(oddDates(round), by, split),
    ]),
    ...["series", "station", "hour", "type", "kind", "day", "first-unit", `boundary:${LAYER}`].map((by): Kind => [
      `Response times, by ${by}`,
      3,
      (round) => askingTimes(oddDates(round), by),
    ]),
    ["Units", 3, (round) => askingUnits(oddDates(round))],
  ];
}

async function askBoth(
  url: string,
  peer: DuckDBConnection,
  { address, sql, linesOf }: Asking,
): Promise<[own: number, peer: number]> {
  const own = await fetched(url + address);
  const other = await timed(async () => (await peer.runAndReadAll(sql)).getRows());
  const [ours = [], theirs = []] = [
    (JSON.parse(own.result) as { rows: Row[] }).rows.flatMap(linesOf),
    other.result,
  ].map((lines) => lines.map((line) => line.join()).sort());
  const at = ours.findIndex((line, index) => line !== theirs[index]);
  if (ours.length === 0 || ours.length !== theirs.length || at >= 0)
    throw new Error(
      `The answers to ${address} differ: ${ours.length} rows against ${theirs.length}, and ${ours[at]} against ${theirs[at]}`,
    );
  return [own.ms, other.ms];
}

/** Returns Runsheet's time over whole months, for each grouping. */
export async function benchQueries({ size, folder }: Pick<Imported, "size" | "folder">): Promise<number[]> {
  const peer = await loadPeer(folder);
  const commonest = new Map<string, string[]>();
  for (const column of ["station", "property", "shift", "district"]) {
    const keys = await peer.runAndReadAll(`select ${column} from calls group by 1 order by count(*) desc limit 4`);
    commonest.set(column, keys.getRows().map(String));
  }
  const kinds = kindsOfQuestion((column, round) => cyclic(commonest.get(column) ?? [], round));
  const times = await serving(folder, async (url) => {
    // Compiles both sides' code, on a month that no timed question is about alone.
    for (let round = 0; round < 40; round++)
      await askBoth(url, peer, askingSums({ from: "2016-01-01", to: "2016-01-31" }, cyclic(GROUPINGS, round)));
    const medians = [];
    for (const [name, limit, askingOf] of kinds) {
      const pairs = [];
      for (const round of ROUNDS) pairs.push(await askBoth(url, peer, askingOf(round)));
      const [own, other] = [median(pairs.map(([ms]) => ms)), median(pairs.map(([, ms]) => ms))];
      report(
        `${name}, against DuckDB`,
        own / other,
        "x",
        size === MILLION ? limit : null,
        `${formatMs(own)} against ${formatMs(other)}`,
      );
      medians.push(own);
    }
    return medians;
  });
  peer.closeSync();
  return times.slice(0, GROUPINGS.length);
}
