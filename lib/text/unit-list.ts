// The units that one cell names.

const hasDigit = (text: string): boolean => /\d/.test(text);
/** "Engine 1 Medic 2". In "Station 1 Engine 2", the station only says whose engine it is. */
const WORDS_AND_NUMBERS = /^(?!(?:sta|stn|station|co|company|dist|district) )(?:[a-z]+ \d+[a-z]?(?: |$)){2,}$/i;

const NO_UNIT = /^(none|n\/?a|null|unknown|no units?|-*)$/i;

/** "e1" is E1, and "ENGINE 1" is Engine 1. */
function usualCase(name: string): string {
  if (/^[a-z]{1,4}-?\d+[a-z]?$/i.test(name)) return name.toUpperCase();
  return name.replace(
    /^(engine|ladder|truck|medic|rescue|squad|tanker|tender|brush|battalion|ambulance|chief)(?= ?\d)/i,
    (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase(),
  );
}

/** These marks, and spaces, also stand inside one name, so they part names only where each part has a number. */
function looselyParted(text: string): string[] {
  const marked = text.split(/ ?[/&+] ?| and /i);
  if (marked.length > 1 && marked.every(hasDigit)) return marked.flatMap(looselyParted);
  if (WORDS_AND_NUMBERS.test(text)) return text.match(/[a-z]+ \d+[a-z]?/gi) ?? [];
  const words = text.split(" ");
  return words.every((word) => hasDigit(word) || /^POV$/i.test(word)) &&
    words.some((word) => /^(?=.*[a-z]).*\d/i.test(word) || words.every(hasDigit)) &&
    words.every((word) => /[a-z]/i.test(word) || word.length > 1)
    ? words
    : [text];
}

/** "E1, M1", "E25 L10", "E1/T2" and "['E1', 'M1']" each name two. "Engine 1" and "Engine/Tanker 1" name one. */
export function unitsNamedIn(cell: string): string[] {
  if (/^[A-Z\d_-]*\d$/.test(cell)) return [cell];
  const parts = cell
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/ ?= ?\d\d?:\d\d(:\d\d)?/g, ",")
    .split(/[,;|]/);
  const names = parts.flatMap((part) => looselyParted(part.trim().replace(/^(["'])(.*)\1$/, "$2")));
  // Some systems mark the unit that is in charge, or still on its way.
  return [...new Set(names.map((name) => usualCase(name.replace(/^[>*]+|\*+$/g, ""))))].filter(
    (name) => !NO_UNIT.test(name),
  );
}
