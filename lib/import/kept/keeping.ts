// One import's kept columns. A sample decided which to read; this judges them on every row, and remembers them.
import { readEntries } from "@/db/entries";
import { listKeptColumns } from "@/db/kept-columns";
import { sensitivityOf } from "@/db/privacy/sensitive-column";
import { keptColumns } from "@/db/schema/kept-columns";
import type { Store } from "@/db/store";
import type { Sensitivity } from "@/lib/text/kept-header";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted, someOf } from "@/lib/text/words";
import type { Entry, SourcePreview } from "../source";
import { remembering } from "../values/cell";
import { isKept, MOST_KEPT_VALUES, TOO_MANY_VALUES, type OwnColumn } from "./kept-column";

interface Tally {
  isChosen: boolean;
  hasHeader: boolean;
  hiddenAs: Sensitivity | null;
  /** Up to one more than the most that a column may have. */
  values: Set<string>;
  filledRows: number;
}

function ownColumnsOf({ table }: SourcePreview): OwnColumn[] {
  return table?.own ?? [];
}

function cannotKeep(name: string, obstacle: string): Refusal {
  return new Refusal(`${quoted(name)} cannot be kept: ${obstacle}.`);
}

/** Refuses a choice that would not take effect. */
function checkKeepChoice(choice: string, sources: SourcePreview[]): void {
  const named = sources.flatMap(ownColumnsOf).filter(({ choices }) => choices.includes(choice));
  for (const { name, obstacle } of named) if (obstacle) throw cannotKeep(name, obstacle);
  const [first] = sources;
  if (named.length > 0 || !first) return;
  const isFixed = ({ table, unused }: SourcePreview): boolean => !table && (unused?.includes(choice) ?? false);
  const fixed = sources.some(({ table }) => table) ? sources.find(isFixed) : first;
  if (fixed)
    throw cannotKeep(choice, `${fixed.name} has a fixed layout (${fixed.format}), so it has no columns to choose`);
  const offered = new Set(
    sources.flatMap(ownColumnsOf).flatMap(({ name, obstacle }) => (obstacle ? [] : quoted(name))),
  );
  const advice = offered.size > 0 ? `. You can keep ${someOf([...offered], 40)}` : "";
  throw cannotKeep(choice, `${sources.length > 1 ? "these files have" : `${first.name} has`} no such column${advice}`);
}

function newColumnNote(name: string, { values, hasHeader }: Tally): string {
  const holds =
    values.size === 0 ? "though it is empty in this file" : `with ${counted(values.size, "different value")}`;
  const next = hasHeader
    ? "It will be kept from later files too."
    : "This file has no header row, so choose it again for each later file.";
  return `${quoted(name)} is kept, ${holds}. You can group and filter calls by it. ${next}`;
}

export class Keeping {
  private readonly tallies = new Map<string, Tally>();
  private readonly entriesOf = remembering(readEntries);

  constructor(
    private readonly sources: SourcePreview[],
    choices: string[] = [],
  ) {
    for (const choice of choices) checkKeepChoice(choice, sources);
    for (const source of sources) {
      for (const { name, choices: own, hiddenAs } of ownColumnsOf(source).filter(isKept)) {
        const earlier = this.tallies.get(name);
        this.tallies.set(name, {
          isChosen: own.length > 0 || (earlier?.isChosen ?? false),
          hasHeader: source.table?.hasHeader ?? false,
          hiddenAs: earlier?.hiddenAs ?? hiddenAs,
          values: new Set(),
          filledRows: 0,
        });
      }
    }
  }

  take(entries: Entry[]): void {
    if (this.tallies.size === 0) return;
    for (const entry of entries) {
      if (!("scope" in entry) || entry.record.keptValues === null) continue;
      for (const [name, value] of this.entriesOf(entry.record.keptValues)) {
        const tally = this.tallies.get(name);
        if (!tally || tally.values.size > MOST_KEPT_VALUES) continue;
        tally.filledRows++;
        if (tally.values.add(value).size > MOST_KEPT_VALUES && tally.isChosen) throw cannotKeep(name, TOO_MANY_VALUES);
      }
    }
  }

  /** Stores which columns are kept and which are hidden, and returns what must be said of them. */
  finish(store: Store, importId: number): string[] {
    const before = new Map(listKeptColumns(store).map((column) => [column.name, column]));
    const [notes, again] = [[] as string[], [] as string[]];
    for (const [name, tally] of this.tallies) {
      const old = before.get(name);
      // Once hidden, always hidden: the values that caused it may still be stored.
      const hiddenAs = old?.hiddenAs ?? tally.hiddenAs ?? sensitivityOf(name, [...tally.values], tally.filledRows);
      store.db
        .insert(keptColumns)
        .values({ name, hiddenAs, importId })
        .onConflictDoUpdate({ target: keptColumns.name, set: { hiddenAs } })
        .run();
      if (old) again.push(quoted(name));
      if (tally.values.size > MOST_KEPT_VALUES)
        notes.push(
          `${quoted(name)} is kept, but it has more than ${MOST_KEPT_VALUES} different values. Check that it holds what it used to.`,
        );
      else if (!old) notes.push(newColumnNote(name, tally));
      if (hiddenAs && (!old?.hiddenAs || tally.isChosen))
        notes.push(
          `${quoted(name)} looks like ${hiddenAs}, so it is hidden from viewers. Administrators see it, and it is in their exports and in backups.`,
        );
    }
    if (again.length > 0)
      notes.unshift(`${listOf(again)} ${again.length === 1 ? "is" : "are"} kept, as you chose for an earlier file.`);
    return [...notes, ...this.passedOverNotes()];
  }

  /** A nightly import must not fail for a column that no one chose tonight. */
  private passedOverNotes(): string[] {
    return this.sources.flatMap((source) =>
      ownColumnsOf(source)
        .filter(({ keptBy, obstacle }) => keptBy && obstacle)
        .map(({ name, obstacle }) => `${quoted(name)} was not kept from ${source.name}: ${obstacle}.`),
    );
  }
}
