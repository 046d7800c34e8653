// A month's unit responses, as columns beside its records.
import { wallOfText, type Clock, type WallTime } from "@/lib/text/clock";
import { unitsNamedIn } from "@/lib/text/unit-list";
import { codeArrayFor, Dictionary, type Column } from "./column";
import { packedNumber } from "./numbers";
import { unitTimesIn } from "./unit-times";

/** Each list has a number for each record, which counts its items, and columns with a value for each item, in the records' order. */
export const UNIT_LISTS = {
  /** A cell that names several units gives each a response. */
  responses: {
    count: "unit_count",
    /** As written. */
    unit: "response_unit",
    numbers: [
      /** 1 where its cell named several units, so that it has only the call's dispatch and clear. */
      "unit_shared",
      /** Seconds on the wall clock from the start of the month. */
      "unit_dispatched",
      "unit_turnout",
      "unit_travel",
      "unit_busy",
    ],
  },
  /** One for each cell that has an arrival, whether it names one unit, several or none. */
  arrivals: {
    count: "arrival_count",
    unit: "arrival_unit",
    /** The first is as `unit_dispatched`. */
    numbers: ["arrival_second", "arrival_crew"],
  },
};

interface ListColumns {
  columns: [string, Column][];
  numbers: [string, Int32Array][];
}

/** Gathers one of the lists. */
class UnitList {
  readonly units = new Dictionary<string>();
  readonly codes: number[] = [];
  /** Each item's numbers in turn. */
  readonly values: number[] = [];
  private readonly counts: number[] = [];
  private counted = 0;

  endRecord(): void {
    this.counts.push(this.codes.length - this.counted);
    this.counted = this.codes.length;
  }

  columnsAs({ count, unit, numbers }: (typeof UNIT_LISTS)["responses"]): ListColumns {
    const { units, codes, values } = this;
    const numbersAt = (at: number): Int32Array => {
      const own = new Int32Array(codes.length);
      for (let item = 0; item < own.length; item++) own[item] = values[item * numbers.length + at] ?? 0;
      return own;
    };
    return {
      columns: [[unit, { keys: units.keys, codes: new (codeArrayFor(units.keys.length))(codes) }]],
      numbers: [
        [count, new Int32Array(this.counts)],
        ...numbers.map((name, at): [string, Int32Array] => [name, numbersAt(at)]),
      ],
    };
  }
}

export function monthStartOf(month: string): WallTime {
  return wallOfText(`${month}-01 00:00:00`);
}

/** `lists` has each record's units as stored, or "" for none. */
export function unitListColumns(lists: string[], month: string, clock: Clock): ListColumns[] {
  const [responses, arrivals, start] = [new UnitList(), new UnitList(), monthStartOf(month)];
  const namesByCell = new Map<string, number[]>();
  const between = (from: WallTime | null, to: WallTime | null): number =>
    packedNumber(from === null || to === null ? null : clock.elapsed(from, to));
  for (const list of lists) {
    for (const { unit, dispatched, enRoute, arrived, cleared, crew } of unitTimesIn(list)) {
      let names = namesByCell.get(unit);
      if (!names) namesByCell.set(unit, (names = unitsNamedIn(unit).map((name) => responses.units.codeOf(name))));
      const ownEnRoute = names.length > 1 ? null : enRoute;
      for (const code of names) {
        responses.codes.push(code);
        responses.values.push(
          Number(names.length > 1),
          packedNumber(dispatched === null ? null : dispatched - start),
          between(dispatched, ownEnRoute),
          between(ownEnRoute, arrived),
          between(dispatched, cleared),
        );
      }
      if (arrived === null) continue;
      arrivals.codes.push(arrivals.units.codeOf(unit));
      arrivals.values.push(packedNumber(arrived - start), packedNumber(crew));
    }
    responses.endRecord();
    arrivals.endRecord();
  }
  return [responses.columnsAs(UNIT_LISTS.responses), arrivals.columnsAs(UNIT_LISTS.arrivals)];
}
