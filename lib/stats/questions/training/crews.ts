// Who shares the calls. A crew is one shift at one station.
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { compareNaturally } from "@/lib/text/words";
import { breakdown, type Cell } from "../../query/breakdown";
import { UNKNOWN } from "../../query/dimensions";
import type { Filter } from "../../query/filter";
import { callsByKey } from "./topic-cells";

/** A shift or station with under this share of the usual one's calls is a stray value or an office, and no crew. */
const LEAST_CREW_SHARE = 0.2;

export interface Crews {
  /** The keys that the filter takes in. Empty where the records name none. */
  shift: string[];
  station: string[];
  /** How many crews the filter takes in. */
  count: number;
  /** The records name both stations and shifts, or the department has given its number of crews. */
  isKnown: boolean;
}

function usualKeys(cells: Cell[], position: number): string[] {
  const calls = [...callsByKey(cells, position)].filter(([key]) => key !== UNKNOWN);
  const sizes = calls.map(([, count]) => count).sort((left, right) => left - right);
  const usual = sizes[Math.floor(sizes.length / 2)] ?? 0;
  return calls
    .filter(([, count]) => count >= usual * LEAST_CREW_SHARE)
    .map(([key]) => key)
    .sort(compareNaturally);
}

/** The crews at work on the filter's dates. Its types, hours and places do not change who they are. */
export function crewsOf(store: Store, filter: Filter): Crews {
  const { department, from, to, year, month, spans } = filter;
  const cells = breakdown(store, { department, from, to, year, month, spans }, ["shift", "station", "department"]);
  const [allShifts, allStations] = [usualKeys(cells, 0), usualKeys(cells, 1)];
  const chosen = (keys: string[] | undefined, all: string[]): string[] =>
    keys && all.length > 0 ? keys.filter((key) => key !== UNKNOWN) : all;
  const [shift, station] = [chosen(filter.shift, allShifts), chosen(filter.station, allStations)];

  function countOf(shifts: string[], stations: string[]): number {
    const places = cells
      .filter(({ keys }) => stations.length === 0 || stations.includes(keys[1] ?? ""))
      .map(({ keys }) => `${stations.length > 0 ? keys[1] : ""} ${keys[2]}`);
    return Math.max(1, new Set(places).size) * Math.max(1, shifts.length);
  }

  const named = countOf(shift, station);
  const namesBoth = allShifts.length > 0 && allStations.length > 0;
  const given = namesBoth ? null : readSettings(store).crews;
  const count = given === null ? named : Math.max(1, Math.round((given * named) / countOf(allShifts, allStations)));
  return { shift, station, count, isKnown: namesBoth || given !== null };
}
