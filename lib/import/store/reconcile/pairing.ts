// After a source has been written: the records that it added, the earlier ones that it did not meet, and the joining of two.
import type { Statement } from "better-sqlite3";
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { movedWith } from "../../record/exposure";
import type { Remarks } from "../../result/remarks";
import type { Scope } from "../../source";
import type { Clock } from "@/lib/text/clock";
import { IdMap } from "../id-map";
import type { Ledger } from "../ledger";

export class Pairing {
  /** The incident dates of the records that the source added. */
  readonly addedDays = new Set<string>();
  readonly addedDepartments = new Set<string>();
  private readonly scopes: Scope[] = [];
  private readonly scopeIndexes = new IdMap();
  private readonly idsByDay: Statement<[string], number>;

  constructor(
    readonly store: Store,
    readonly ledger: Ledger,
    readonly clock: Clock,
    readonly remarks: Remarks,
  ) {
    this.idsByDay = store.sqlite.prepare<[string], number>("select id from incidents where incident_date = ?").pluck();
  }

  noteAdded(id: number, record: Incident, scope: Scope): void {
    // In an empty store there is nothing to pair with.
    if (this.ledger.firstIdHere === 1) return;
    this.addedDays.add(record.incidentDate);
    this.addedDepartments.add(record.department);
    const last = this.scopes.at(-1);
    if (last !== scope && last?.keys.join() !== scope.keys.join()) this.scopes.push(scope);
    this.scopeIndexes.set(id - this.ledger.firstIdHere, this.scopes.length - 1);
  }

  scopeOf({ id }: StoredIncident): Scope {
    return this.scopes[this.scopeIndexes.get(id - this.ledger.firstIdHere)] as Scope;
  }

  addedOn(day: string): StoredIncident[] {
    return this.recordsOn(day, (id) => id >= this.ledger.firstIdHere);
  }

  unmetOn(day: string): StoredIncident[] {
    return this.recordsOn(day, (id) => !this.ledger.isMetHere(id));
  }

  private recordsOn(day: string, isWanted: (id: number) => boolean): StoredIncident[] {
    const ids = this.idsByDay.all(day).filter(isWanted);
    return ids.sort((left, right) => left - right).map((id) => this.ledger.table.load(id));
  }

  /** The added record was the earlier one all along. `next` is what the two make. */
  join(earlier: StoredIncident, added: StoredIncident, next: Incident): void {
    this.ledger.withdraw(added);
    this.ledger.revise(earlier, next, added.sourceLine);
  }

  /** Joins two calls and, before them, the exposures that both have. `merge` makes one record of two. */
  joinCalls(
    earlier: StoredIncident,
    added: StoredIncident,
    merge: (earlier: Incident, added: Incident, scope: Scope, clock: Clock) => Incident,
  ): Incident {
    const { table } = this.ledger;
    for (const id of added.exposure === 0 ? table.exposuresOf(added) : []) {
      const exposure = table.load(id);
      const twinId = table.idAt({ ...earlier, exposure: exposure.exposure });
      if (id >= this.ledger.firstIdHere && twinId !== undefined && !this.ledger.isMetHere(twinId))
        this.joinCalls(table.load(twinId), exposure, merge);
    }
    const next = merge(earlier, added, this.scopeOf(added), this.clock);
    // Exposures that only the added call has go with it, where the earlier call's date or number stands.
    const strays = added.exposure === 0 ? table.exposuresOf(added).filter((id) => id >= this.ledger.firstIdHere) : [];
    this.join(earlier, added, next);
    for (const exposure of strays.map((id) => table.load(id)))
      this.ledger.adjust(exposure, movedWith(exposure, added, next));
    return next;
  }
}
