// A month's unit responses, as columns beside its records.
import type { Clock } from "@/lib/text/clock";
import { wallOfText } from "@/lib/text/clock";
import { unitsNamedIn } from "@/lib/text/unit-list";
import { unitsOf } from "../unit-responses";
import { codeArrayFor, Dictionary, type Column } from "./column";
import { packedNumber } from "./numbers";

/** The unit of each response, as written. A cell that names several units gives each a response. */
export const RESPONSE_UNIT = "response_unit";

/** `unit_count` has a number for each record, and the others one for each response, in the records' order. */
export const RESPONSE_NUMBERS = [
  "unit_count",
  /** 1 where its cell named several units, so that it has only the call's dispatch and clear. */
  "unit_shared",
  /** Seconds on the wall clock from the start of the month. */
  "unit_dispatched",
  "unit_turnout",
  "unit_travel",
  "unit_busy",
] as const;

type ResponseNumber = (typeof RESPONSE_NUMBERS)[number];

/** `lists` has each record's units as stored, or "" for none. */
export function responseColumns(
  lists: string[],
  month: string,
  clock: Clock,
): { units: Column; numbers: [ResponseNumber, Int32Array][] } {
  const [dictionary, namesByCell, start] = [
    new Dictionary<string>(),
    new Map<string, number[]>(),
    wallOfText(`${month}-01 00:00:00`),
  ];
  const counts = new Int32Array(lists.length);
  const [codes, shared, dispatches, turnouts, travels, stints]: [
    number[],
    number[],
    number[],
    number[],
    number[],
    number[],
  ] = [[], [], [], [], [], []];
  const wallOf = (text: string | null): number | null => (text ? wallOfText(text) : null);
  const between = (from: number | null, to: number | null): number =>
    packedNumber(from === null || to === null ? null : clock.elapsed(from, to));
  lists.forEach((list, row) => {
    const before = codes.length;
    for (const response of unitsOf({ units: list || null })) {
      let names = namesByCell.get(response.unit);
      if (!names)
        namesByCell.set(response.unit, (names = unitsNamedIn(response.unit).map((name) => dictionary.codeOf(name))));
      const [dispatched, enRoute] = [wallOf(response.dispatched), names.length > 1 ? null : wallOf(response.enRoute)];
      for (const code of names) {
        codes.push(code);
        shared.push(Number(names.length > 1));
        dispatches.push(packedNumber(dispatched === null ? null : dispatched - start));
        turnouts.push(between(dispatched, enRoute));
        travels.push(between(enRoute, wallOf(response.arrived)));
        stints.push(between(dispatched, wallOf(response.cleared)));
      }
    }
    counts[row] = codes.length - before;
  });
  const values = [counts, shared, dispatches, turnouts, travels, stints];
  return {
    units: { keys: dictionary.keys, codes: new (codeArrayFor(dictionary.keys.length))(codes) },
    numbers: RESPONSE_NUMBERS.map((name, at) => [name, new Int32Array(values[at] ?? [])]),
  };
}
