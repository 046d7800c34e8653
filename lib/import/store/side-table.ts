import type { Statement } from "better-sqlite3";
import { openSqlite } from "@/db/driver";
import type { Scratch } from "../bytes/scratch";

/** A map on disk, for joining one file to another when neither fits in memory. */
export class SideTable {
  private readonly put: Statement;
  private readonly find: Statement;
  private isEmpty = true;

  constructor(scratch: Scratch) {
    const sqlite = openSqlite(scratch.newPath());
    scratch.onRelease(() => sqlite.close());
    sqlite.exec(
      "pragma journal_mode = off; pragma synchronous = off; create table side (key text primary key, cells text) without rowid; begin",
    );
    this.put = sqlite.prepare("insert or replace into side values (?, ?)");
    this.find = sqlite.prepare("select cells from side where key = ?").pluck();
  }

  set(key: string, cells: string[]): void {
    this.isEmpty = false;
    this.put.run(key, JSON.stringify(cells));
  }

  get(key: string): string[] | undefined {
    const cells = this.isEmpty ? undefined : (this.find.get(key) as string | undefined);
    return cells === undefined ? undefined : (JSON.parse(cells) as string[]);
  }
}
