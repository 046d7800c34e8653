// Goes through the calls' responses, and adds them up unit by unit.
import { monthStartOf, UNIT_LISTS, type Pack, type PassingRows } from "@/db/packs";
import type { UnitChoice } from "@/db/unit-choices";
import type { Clock } from "@/lib/text/clock";
import { UNKNOWN } from "../../query/dimensions";
import { isStint, withResponse } from "./responses";
import { Stints } from "./stints";

/** By the hour of the alarm: 10 pm to 6 am. */
export const NIGHT_HOURS = ["22", "23", "0", "1", "2", "3", "4", "5"];

export class UnitTally {
  responses = 0;
  firstArrivals = 0;
  atNight = 0;
  /** The calls on which it has a stint. */
  timed = 0;
  readonly stints = new Stints();
  readonly turnout: number[] = [];
  readonly travel: number[] = [];
  /** The last call, by its count, on which it was met, was counted and was timed. */
  metOn = 0;
  countedOn = 0;
  timedOn = 0;
  /** Of its last call. */
  month = "";
  department: unknown = "";
}

/** Those of a call's responses that stand, where some unit has several. */
function standingAmong(pack: Pack, responses: number[], tallyAt: (response: number) => UnitTally): number[] {
  const [shared, dispatches] = [pack.numbers("unit_shared"), pack.numbers("unit_dispatched")];
  const byUnit = new Map<UnitTally, { at: number; isShared: boolean; dispatched: unknown }[]>();
  for (const at of responses)
    byUnit.set(
      tallyAt(at),
      withResponse(byUnit.get(tallyAt(at)) ?? [], { at, isShared: shared[at] === 1, dispatched: dispatches[at] }),
    );
  return [...byUnit.values()].flat().map(({ at }) => at);
}

export class Tallying {
  readonly byUnit = new Map<string, UnitTally>();
  readonly isTimedByMonth = new Map<string, boolean>();
  readonly gaps = {
    calls: 0,
    callsWithoutUnit: 0,
    callsWithFirstOnly: 0,
    callsWithSharedTimes: 0,
    callsWithoutFirst: 0,
    hasSharedNames: false,
  };

  /** A turnout or a trip of more than `longestSeconds` is left out. */
  constructor(
    private readonly choices: Map<string, UnitChoice>,
    private readonly clock: Clock,
    private readonly longestSeconds: number,
  ) {}

  private tallyOf(key: string): UnitTally {
    const tally = this.byUnit.get(key) ?? new UnitTally();
    this.byUnit.set(key, tally);
    return tally;
  }

  /** Give it the months in order. */
  add({ pack, rows }: PassingRows): void {
    const { gaps, clock, longestSeconds } = this;
    const [isCall, firsts, hours] = [pack.column("calls"), pack.column("first_unit"), pack.column("hour")];
    const [departments, units] = [pack.column("department"), pack.column(UNIT_LISTS.responses.unit)];
    const [counts, shared, dispatches] = [
      pack.numbers("unit_count"),
      pack.numbers("unit_shared"),
      pack.numbers("unit_dispatched"),
    ];
    const [turnouts, travels, busy] = [
      pack.numbers("unit_turnout"),
      pack.numbers("unit_travel"),
      pack.numbers("unit_busy"),
    ];
    const tallies = units.keys.map(String).map((name) => this.tallyOf(this.choices.get(name)?.sameAs ?? name));
    const tallyAt = (response: number): UnitTally => tallies[units.codes[response] ?? 0] as UnitTally;
    const firstTallies = firsts.keys.map((key) => (key === UNKNOWN ? undefined : this.tallyOf(String(key))));
    const nights = hours.keys.map((hour) => Number(NIGHT_HOURS.includes(String(hour))));
    const monthStart = monthStartOf(pack.month);
    const [callsBefore, own] = [gaps.calls, [] as number[]];
    let isTimed = false;

    const count = (tally: UnitTally, row: number): void => {
      if (tally.countedOn === gaps.calls) return;
      const department = departments.keys[departments.codes[row] ?? 0];
      tally.countedOn = gaps.calls;
      tally.responses++;
      tally.atNight += nights[hours.codes[row] ?? 0] ?? 0;
      if (tally.month === pack.month && tally.department !== department) gaps.hasSharedNames = true;
      tally.month = pack.month;
      tally.department = department;
    };

    for (let index = 0, passed = 0, start = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      for (; passed < row; passed++) start += counts[passed] ?? 0;
      if (!isCall.keys[isCall.codes[row] ?? 0]) continue;
      const call = ++gaps.calls;
      let length = counts[row] ?? 0;
      let isRepeated = false;
      for (let at = 0; at < length; at++) {
        const tally = tallyAt((own[at] = start + at));
        isRepeated ||= tally.metOn === call;
        tally.metOn = call;
      }
      const standing = isRepeated ? standingAmong(pack, own.slice(0, length), tallyAt) : own;
      if (isRepeated) length = standing.length;

      let isShared = false;
      for (let each = 0; each < length; each++) {
        const at = standing[each] ?? 0;
        const tally = tallyAt(at);
        const turnout = turnouts[at] ?? 0;
        const travel = travels[at] ?? 0;
        count(tally, row);
        isShared ||= shared[at] === 1;
        if (turnout > 0 && turnout <= longestSeconds) tally.turnout.push(turnout);
        if (travel > 0 && travel <= longestSeconds) tally.travel.push(travel);
        if (!isStint(busy[at] ?? 0)) continue;
        const wall = monthStart + (dispatches[at] ?? 0);
        const offset = clock.offsetAtWall(wall);
        tally.stints.add(wall - offset, busy[at] ?? 0, offset);
        if (tally.timedOn !== call) tally.timed++;
        tally.timedOn = call;
        isTimed = true;
      }

      const first = firstTallies[firsts.codes[row] ?? 0];
      if (first) {
        count(first, row);
        first.firstArrivals++;
      }
      if (length === 0) gaps[first ? "callsWithFirstOnly" : "callsWithoutUnit"]++;
      if (isShared) gaps.callsWithSharedTimes++;
      if (isShared && !first) gaps.callsWithoutFirst++;
    }
    if (gaps.calls > callsBefore) this.isTimedByMonth.set(pack.month, isTimed);
  }
}
