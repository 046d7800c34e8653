// Reads a stored list of units straight into numbers. JSON.parse, with a text for every time, takes three times as long.
import { wallOfDigits, wallOfText, type WallTime } from "@/lib/text/clock";
import { unitsOf } from "../unit-responses";

export interface UnitTimes {
  unit: string;
  dispatched: WallTime | null;
  enRoute: WallTime | null;
  arrived: WallTime | null;
  cleared: WallTime | null;
  crew: number | null;
}

const TIME = String.raw`(?:null|"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")`;
/** A response as an import writes it, and the mark that follows. */
const USUAL = new RegExp(
  String.raw`\{"unit":"[^"\\]*","dispatched":${TIME},"enRoute":${TIME},"arrived":${TIME},"cleared":${TIME}(?:,"crew":\d+)?(?:,"mode":"[\w-]+")?\}[,\]]`,
  "y",
);
const [BEFORE_NAME, BEFORE_CREW] = ['{"unit":"'.length, ',"crew":'.length];
const QUOTED_TIME = '"2025-01-01 00:00:00"'.length;

function parsedTimes(list: string): UnitTimes[] {
  const wallOf = (text: string | null): WallTime | null => (text ? wallOfText(text) : null);
  return unitsOf({ units: list }).map(({ unit, dispatched, enRoute, arrived, cleared, crew }) => ({
    unit,
    dispatched: wallOf(dispatched),
    enRoute: wallOf(enRoute),
    arrived: wallOf(arrived),
    cleared: wallOf(cleared),
    crew: crew ?? null,
  }));
}

/** `list` is a record's units as stored, or "" for none. */
export function unitTimesIn(list: string): UnitTimes[] {
  const responses: UnitTimes[] = [];
  let at = 1;
  /** Reads the next value, whose key has so many characters. */
  const timeAfter = (key: number): WallTime | null => {
    const start = at + key + ',"":'.length;
    const isNull = list[start] === "n";
    at = start + (isNull ? "null".length : QUOTED_TIME);
    return isNull ? null : wallOfDigits(list, start + 1);
  };
  for (; at < list.length; at = USUAL.lastIndex) {
    USUAL.lastIndex = at;
    if (!USUAL.test(list)) return parsedTimes(list);
    const name = at + BEFORE_NAME;
    at = list.indexOf('"', name) + 1;
    responses.push({
      unit: list.slice(name, at - 1),
      dispatched: timeAfter("dispatched".length),
      enRoute: timeAfter("enRoute".length),
      arrived: timeAfter("arrived".length),
      cleared: timeAfter("cleared".length),
      crew: list.startsWith(',"crew"', at) ? Number.parseInt(list.slice(at + BEFORE_CREW, USUAL.lastIndex)) : null,
    });
  }
  return responses;
}
