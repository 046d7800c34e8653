// Cleaning, measuring and wrapping text, with no font file at hand.

/** Source Sans 3's widths in ems, rounded up. */
const WIDTHS: [ems: number, characters: string][] = [
  [0.2, " "],
  [0.25, "',.:;ij|’"],
  [0.3, "!Ifl"],
  [0.35, "()-/[\\]rt{}"],
  [0.45, '"*?sxz'],
  [0.5, "#$+0123456789<=>FJLY^_cekvy~–−"],
  [0.55, "AESTVXZ`aghnou"],
  [0.6, "BCKPRbdpq"],
  [0.65, "&DGNU"],
  [0.7, "HOQ"],
  [0.75, "Mw"],
  [0.85, "%@mW"],
];
const WIDTH_OF = new Map(WIDTHS.flatMap(([ems, characters]) => [...characters].map((each) => [each, ems] as const)));
/** Covers the bold face too. */
const ALLOWANCE = 1.05;

/** Never less than the text takes in the report's sans face. An accent takes no room, and an unknown letter an em. */
export function estimateWidth(text: string, size: number): number {
  const letters = [...text.normalize("NFD").replace(/\p{M}/gu, "")];
  return letters.reduce((ems, letter) => ems + (WIDTH_OF.get(letter) ?? 1), 0) * size * ALLOWANCE;
}

/** Composes accents, makes every line break "\n" and every tab a space, and drops what XML forbids. */
export function printable(text: string): string {
  return text
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n")
    .replaceAll("\t", " ")
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFEFF\uFFFE\uFFFF]/gu, "")
    .normalize("NFC");
}

export function oneLine(text: string): string {
  return printable(text).replace(/ *\n\s*/g, " ");
}

function breakWord(word: string, fits: (text: string) => boolean): string[] {
  if (fits(word)) return [word];
  const parts: string[] = [];
  let part = "";
  for (const letter of word) {
    if (part !== "" && !fits(part + letter)) {
      parts.push(part);
      part = "";
    }
    part += letter;
  }
  return [...parts, part];
}

/** At least one line. Line breaks are kept, and a word is broken only where it is wider than a whole line. */
export function wrap(text: string, width: number, measure: (text: string) => number): string[] {
  const fits = (line: string): boolean => measure(line) <= width + 0.01;
  return printable(text)
    .split("\n")
    .flatMap((paragraph) => {
      const lines: string[] = [];
      let line = "";
      for (const word of paragraph.split(" ").filter(Boolean)) {
        if (line !== "" && fits(`${line} ${word}`)) {
          line += ` ${word}`;
          continue;
        }
        if (line !== "") lines.push(line);
        const parts = breakWord(word, fits);
        line = parts.pop() ?? "";
        lines.push(...parts);
      }
      return [...lines, line];
    });
}
