// Searches one of a pack's texts, which has a line for each record.
import { LINE_SEPARATOR } from "./build";
import type { Pack } from "./pack";

export function textLines(pack: Pack, name: string): string[] {
  return String(pack.column(name).keys[0]).split(LINE_SEPARATOR);
}

/** By row, the lines in which a global pattern is found. It must match at least one character, and no control character. */
export function linesMatching(pack: Pack, name: string, pattern: RegExp): Map<number, string> {
  const [text, found] = [String(pack.column(name).keys[0]) + LINE_SEPARATOR, new Map<number, string>()];
  let [row, start, end] = [0, 0, text.indexOf(LINE_SEPARATOR)];
  for (pattern.lastIndex = 0; pattern.test(text); pattern.lastIndex = end) {
    for (; end < pattern.lastIndex; row++) end = text.indexOf(LINE_SEPARATOR, (start = end + 1));
    found.set(row, text.slice(start, end));
  }
  return found;
}
