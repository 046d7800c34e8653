// Finds a NERIS incident by its ID, and knows which version of it is the latest, deletions included.
import type { Statement } from "better-sqlite3";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import type { IncidentTable } from "./incident-table";

/** Whether NERIS changed `stored` after `record`. Where either does not say, the one imported last stands. */
export function isOlderVersion(record: Incident, stored: Pick<Incident, "nerisModified">): boolean {
  return record.nerisModified !== null && stored.nerisModified !== null && record.nerisModified < stored.nerisModified;
}

interface Version {
  id: number;
  exposure: number;
  nerisModified: string | null;
}

export class NerisVersions {
  private readonly byId: Statement<[string], Version>;
  private readonly lastDeletion: Statement<[string], string | null>;
  private readonly addDeletion: Statement;

  constructor(
    { sqlite }: Store,
    private readonly table: IncidentTable,
    private readonly importId: number,
  ) {
    this.byId = sqlite.prepare(
      "select id, exposure, neris_modified as nerisModified from incidents where neris_id = ?",
    );
    this.lastDeletion = sqlite
      .prepare<[string], string | null>("select max(modified) from neris_deletions where neris_id = ?")
      .pluck();
    this.addDeletion = sqlite.prepare(
      "insert or ignore into neris_deletions (neris_id, modified, import_id) values (?, ?, ?)",
    );
  }

  /** The id of the stored record that has this one's NERIS ID and exposure. */
  find(record: Incident): number | undefined {
    return this.versionsOf(record).find(({ exposure }) => exposure === record.exposure)?.id;
  }

  /** Whether a later version has deleted the incident, or no longer lists this exposure. */
  isWithdrawn(record: Incident): boolean {
    if (record.nerisId === null) return false;
    const deleted = this.lastDeletion.get(record.nerisId);
    if (deleted && (record.nerisModified ?? "") <= deleted) return true;
    return record.exposure > 0 && this.versionsOf(record).some((stored) => isOlderVersion(record, stored));
  }

  noteDeletion({ nerisId, nerisModified }: Incident): void {
    if (nerisId !== null && nerisModified !== null) this.addDeletion.run(nerisId, nerisModified, this.importId);
  }

  private versionsOf({ nerisId }: Incident): Version[] {
    if (nerisId === null) return [];
    this.table.flush();
    return this.byId.all(nerisId);
  }
}
