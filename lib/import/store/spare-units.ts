// Holds most of a call's units aside while its rows are joined, since each join reads all the units that the record has.
import type { Incident } from "@/db/schema/incidents";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";

/** In characters: some thirty units. */
const LONGEST_LIST = 4000;

export function hasManyUnits({ units }: Incident): boolean {
  return (units?.length ?? 0) > LONGEST_LIST;
}

export class SpareUnits {
  private readonly units = new Set<string>();
  private readonly names = new Set<string>();

  /** Units with no name are told apart by their times. */
  has(unit: UnitResponse): boolean {
    return unit.unit ? this.names.has(unit.unit) : this.units.has(JSON.stringify(unit));
  }

  /** The record keeps one unit, and a dispatched one if it has any, which is all that a join decides by. */
  takeFrom(record: Incident): Incident {
    if (!hasManyUnits(record)) return record;
    const units = this.note(record);
    return { ...record, units: JSON.stringify([units.find(({ dispatched }) => dispatched !== null) ?? units[0]]) };
  }

  giveBack(record: Incident): Incident {
    if (this.units.size === 0) return record;
    this.note(record);
    const units = `[${[...this.units].join()}]`;
    this.units.clear();
    this.names.clear();
    return { ...record, units };
  }

  private note(record: Incident): UnitResponse[] {
    const units = unitsOf(record);
    for (const unit of units) {
      this.units.add(JSON.stringify(unit));
      this.names.add(unit.unit);
    }
    return units;
  }
}
