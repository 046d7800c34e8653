// The town, state and ZIP code that may follow a street.
import { setOf, STREET_WORDS, type Word } from "./address-words";

const STATES = setOf(
  "AL AK AZ AR CA CO CT DE DC FL GA GU HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR " +
    "PA PR RI SC SD TN TX UT VT VA VI WA WV WI WY WAY",
);
/** Words for a part of a building, or for a place near it. */
const NO_TOWN = setOf(
  "REAR FRONT SIDE BASEMENT BSMT UPSTAIRS DOWNSTAIRS GARAGE LOBBY APT APARTMENT UNIT STE SUITE RM ROOM FLOOR LOT BLDG " +
    "BUILDING NEAR BEHIND OUTSIDE RESIDENCE",
);

export function isZip(word: Word | undefined): boolean {
  // A key has lost its leading zeros, so the written length tells.
  return !!word && [5, 10].includes(word.end - word.start) && /^\d+$/.test(word.key);
}

/** The words without a closing country, ZIP code and state. */
export function beforeState(words: Word[]): Word[] {
  let end = words.length;
  if (words[end - 1]?.key === "USA") end--;
  while (isZip(words[end - 1])) end--;
  const state = words[end - 1];
  if (state && state.end - state.start <= 3 && STATES.has(state.key)) end--;
  return words.slice(0, end);
}

/** Whether the words name a part of a building, such as its rear. */
export function isPartOfBuilding(words: Word[]): boolean {
  return words.some(({ key }) => NO_TOWN.has(key));
}

export function mayBeTown(words: Word[]): boolean {
  return (
    words.some(({ start, end }) => end - start > 2) &&
    words.every(({ key }) => /^\p{L}+$/u.test(key)) &&
    !STREET_WORDS.has(words.at(-1)?.key ?? "") &&
    !isPartOfBuilding(words)
  );
}

/** Of the parts that follow a street, the one before the state, or else the first that could be a town. */
export function townAmong(parts: Word[][]): Word[] | undefined {
  const names = parts.map(beforeState);
  const withState = names.findIndex((name, at) => name.length < (parts[at]?.length ?? 0));
  return withState < 0 ? names.find(mayBeTown) : names.slice(0, withState + 1).findLast(mayBeTown);
}
