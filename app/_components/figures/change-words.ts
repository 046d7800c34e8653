import type { Change } from "@/lib/stats/query/comparison";
import { formatChange, formatChangeSize } from "@/lib/text/grid";
import { formatCount } from "@/lib/text/numbers";

/** "▲ 12%" where the change is more than chance, and a plain "+3%" where it is not. */
export function briefChange({ now, change, isBeyondChance }: Change): string {
  const arrow = isBeyondChance ? (change === null || change > 0 ? "▲ " : "▼ ") : "";
  if (change === null) return now.calls > 0 ? `${arrow}new` : "";
  return isBeyondChance ? arrow + formatChangeSize(change) : formatChange(change);
}

/** `isWhole` is false where the days compared are fewer than those of the figure beside this line. */
export function changeLine(change: Change, isWhole: boolean): string {
  const [now, before] = [formatCount(change.now.calls), formatCount(change.before.calls)];
  const counts = isWhole ? `from ${before}` : `on the days compared (${now} against ${before})`;
  if (change.now.calls === change.before.calls) return isWhole ? "The same as the year before" : `No change ${counts}`;
  return `${change.change === null ? "Up" : briefChange(change)} ${counts}${change.isBeyondChance || !change.isTested ? "" : ", within chance"}`;
}

export const ARROW_KEY = "An arrow marks a change that, taken alone, is more than chance.";
