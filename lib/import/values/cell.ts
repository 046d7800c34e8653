import { unguarded } from "@/lib/text/csv";

const BLANK = /^(null|na|n\/a|#n\/a|nan|\(blank\)|\(null\)|<null>|\\n|[-–—]+)$/i;
/** Printable ASCII words with single spaces between them, which is nearly every cell. */
const TIDY = /^[!-&(-<>-~][!-~]*(?: [!-~]+)*$/;

function tidied(cell: string): string {
  const text = cell
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  // ="007" is how some exports keep a spreadsheet from dropping zeros.
  return unguarded(/^="(.*)"$/.exec(text)?.[1] ?? text);
}

/** Digits with the marks of a date, a time or a decimal between them, which most cells are. A loop is quicker here than a pattern. */
function isPlainNumber(cell: string): boolean {
  let wasDigit = false;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    const isDigit = code >= 48 && code <= 57;
    if (!isDigit && !(wasDigit && (code === 32 || (code >= 45 && code <= 58)))) return false;
    wasDigit = isDigit;
  }
  return wasDigit;
}

/** A cell's text with its spacing and odd characters made plain, or "" for any spelling of blank. */
export function cellText(cell: string | undefined): string {
  if (!cell) return "";
  if (isPlainNumber(cell)) return cell;
  const text = TIDY.test(cell) ? cell : tidied(cell);
  return text.length <= 7 && BLANK.test(text) ? "" : text;
}

/** A copy that does not keep alive the large piece of the file from which `text` was sliced. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

/** Remembers answers, up to a bound: a column repeats a few hundred values over millions of rows. */
export function remembering<Answer>(answerOf: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= 20_000) answers.clear();
      const own = detached(text);
      answers.set(own, (answer = answerOf(own)));
    }
    return answer;
  };
}

/** A quick digest of 32 bits (FNV-1a, then mixed), for drawing samples. */
export function hashOfText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}

/** A yes or a no. Null for anything else. */
export function readMark(text: string): boolean | null {
  return /^(y|yes|t|true|x|1)$/i.test(text) ? true : /^(n|no|f|false|0)$/i.test(text) ? false : null;
}
