/** The lower-case words and numbers of a text. "&" is "and", and "victim(s)" and "citizen's" are one word each. */
export function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replaceAll("&", " and ")
    .replace(/\(s\)|['’]/g, "");
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A form that a word shares with its plural. It is for comparing, and is not always a real word. */
export function singular(word: string): string {
  if (word.length <= 3) return word;
  if (word === "buses" || word === "gases") return word.slice(0, -2);
  if (word.endsWith("ies")) return `${word.slice(0, -3)}y`;
  if (/(ch|sh|ss|x)es$/.test(word)) return word.slice(0, -2);
  return /[^su]s$/.test(word) ? word.slice(0, -1) : word;
}
