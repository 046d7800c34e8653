// Holds most of a call's units aside while its rows are joined, since each join reads all the units that the record has.
import type { Incident } from "@/db/schema/incidents";
import { unitsOf } from "@/db/unit-responses";
import type { Clock } from "@/lib/text/clock";
import { deriveMerged } from "../record/derive";

/** In characters: some thirty units. */
const LONGEST_LIST = 4000;

export class SpareUnits {
  private readonly units = new Set<string>();

  /** The record keeps one unit, and a dispatched one if it has any, which is all that a join decides by. */
  takeFrom(record: Incident): Incident {
    if ((record.units?.length ?? 0) <= LONGEST_LIST) return record;
    const units = this.note(record);
    return { ...record, units: JSON.stringify([units.find(({ dispatched }) => dispatched !== null) ?? units[0]]) };
  }

  giveBack(record: Incident, clock: Clock): Incident {
    if (this.units.size === 0) return record;
    this.note(record);
    const units = `[${[...this.units].join()}]`;
    this.units.clear();
    return deriveMerged({ ...record, units }, [record], clock);
  }

  private note(record: Incident): ReturnType<typeof unitsOf> {
    const units = unitsOf(record);
    for (const unit of units) this.units.add(JSON.stringify(unit));
    return units;
  }
}
