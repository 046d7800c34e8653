import type { Store } from "@/db/store";
import { refresherOf, type Refresher } from "@/db/summaries";
import { monthOf } from "@/lib/text/calendar";
import { applyOverrides } from "../edits/bridge-overrides";
import type { Ledger } from "./ledger";

/** Keeps the summaries up with an import. A month that the file has left behind is summed while the next is being read. */
export class Summing {
  private readonly refresher: Refresher;
  private readonly due = new Set<string>();
  /** Each month is summed early once at most, so that a file in no order of date costs little more. */
  private readonly summedEarly: Set<string>;

  /** The months in `waiting` are summed only at the end. */
  constructor(
    private readonly store: Store,
    private readonly ledger: Ledger,
    waiting: string[],
  ) {
    this.summedEarly = new Set(waiting);
    this.refresher = refresherOf(store);
  }

  afterBatch(): void {
    const changed = this.takeChanged();
    if (changed.size === 0) return;
    for (const month of this.due) {
      if (changed.has(month) || this.summedEarly.has(month)) continue;
      this.summedEarly.add(month);
      this.sum(month);
    }
  }

  finish(): void {
    this.takeChanged();
    for (const month of this.due) this.sum(month);
    this.refresher.finish();
  }

  private takeChanged(): Set<string> {
    const changed = new Set([...this.ledger.changedDates].map(monthOf));
    this.ledger.changedDates.clear();
    for (const month of changed) this.due.add(month);
    return changed;
  }

  private sum(month: string): void {
    this.ledger.table.flush();
    applyOverrides(this.store, [month]);
    this.refresher.month(month);
    this.due.delete(month);
  }
}
