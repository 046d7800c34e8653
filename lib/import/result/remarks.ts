import { counted } from "@/lib/text/numbers";
import { quoted, someOf } from "@/lib/text/words";
import { detached } from "../values/cell";

interface Tally {
  rows: number;
  lines: number[];
  values: Set<string>;
}

const MOST_VALUES = 25;

/** Gathers what an import must tell of one source, one sentence for each kind of thing however often it happens. */
export class Remarks {
  private readonly sentences = new Set<string>();
  private readonly tallies = new Map<string, Tally>();

  say(sentence: string): void {
    this.sentences.add(sentence);
  }

  /** Counts a row under `what`, a sentence without its full stop, and keeps a few lines and values as examples. */
  count(what: string, line: number, value?: string): void {
    let tally = this.tallies.get(what);
    if (!tally) this.tallies.set(what, (tally = { rows: 0, lines: [], values: new Set() }));
    if (tally.rows++ < 3) tally.lines.push(line);
    if (value !== undefined && tally.values.size <= MOST_VALUES) tally.values.add(detached(quoted(value)));
  }

  list(): string[] {
    const tallies = [...this.tallies].map(([what, { rows, lines, values }]) => {
      const where = `${rows === 1 ? "line" : "lines"} ${someOf(lines.map(String), 3, rows)}`;
      const examples = [...values].slice(0, MOST_VALUES).join(", ") + (values.size > MOST_VALUES ? " and others" : "");
      return `${what}: ${counted(rows, "row")} (${where})${examples ? `: ${examples}` : ""}.`;
    });
    return [...this.sentences, ...tallies];
  }
}
