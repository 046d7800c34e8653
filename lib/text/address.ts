// Street addresses and business names, which no two crews spell alike.
import { parseAddress } from "./address-parser";
import { hasStrayNumber, type Street } from "./address-street";
import { townAmong } from "./address-town";
import { setOf, writtenOf } from "./address-words";

/** More words than this are a street with something else, such as a business's name. */
const LONGEST_STREET = 7;

/** These tell the way to a place, and may name who lives there. */
const REMARK_WORDS = setOf("NEAR BEHIND OPPOSITE ACROSS REAR BY ON IN FROM RESIDENCE");

type Folded = Pick<ReturnType<typeof parseAddress>, "key" | "kind">;

/** A filter folds every record's address, and most addresses recur. */
const folded = new Map<string, Folded>();
const MOST_FOLDED = 100_000;

function foldingOf(text: string): Folded {
  let own = folded.get(text);
  if (own === undefined) {
    if (folded.size >= MOST_FOLDED) folded.clear();
    // A copy, since a piece of a long text would keep all of it in memory.
    const copy = structuredClone(text);
    const { key, kind } = parseAddress(copy);
    folded.set(copy, (own = { key, kind }));
  }
  return own;
}

/** One key for all spellings of a building or a business: "12 N. Main Street, Apt 4" and "12 North Main St" agree. */
export function foldedPlace(text: string): string {
  return foldingOf(text).key;
}

/** The address without its apartment, town and point. */
export function buildingOf(address: string): string {
  return writtenOf(address, parseAddress(address).words) || address;
}

/** The town that the address itself names, as written. */
export function townOf(address: string): string | null {
  const town = townAmong(parseAddress(address).after);
  return town ? writtenOf(address, town) : null;
}

/** Whether it names one building: it has a house number, and is no block, crossing or spot on a highway. */
export function isBuilding(address: string): boolean {
  return foldingOf(address).kind === "house";
}

/** Whether it is a block, or a house, crossing or street with a street word. "111 Building fire" is none of them. */
export function looksLikeAddress(text: string): boolean {
  const { kind, streets } = parseAddress(text);
  return kind === "block" || streets.some(({ certainty }) => certainty === "sure");
}

function isPrintable(street: Street): boolean {
  const { certainty, runsOn, words } = street;
  const isName = words.length <= LONGEST_STREET && !words.some(({ key }) => REMARK_WORDS.has(key));
  return isName && certainty !== "unknown" && !runsOn && !hasStrayNumber(street);
}

/**
 * The address as a public document may print it: "1234 Main St, Apt 2" is "1200 block of Main St".
 * Only a block with its street, or two streets that cross, are ever given. Anything else is null.
 */
export function blockOf(address: string): string | null {
  const { kind, number, streets } = parseAddress(address);
  if (!streets.every(isPrintable)) return null;
  const names = streets.map(({ words }) => writtenOf(address, words));
  if (kind === "crossing") {
    if (number !== "" || streets.some(({ certainty }) => certainty !== "sure")) return null;
    return names.join(address.includes("/") ? " / " : " & ");
  }
  if (kind !== "house" && kind !== "block") return null;
  const [, grid = "", digits = ""] = /^(.*?)(\d+)[A-Z]?$/.exec(number) ?? [];
  const hundred = Math.floor(Number(digits) / 100) * 100;
  return `${grid}${hundred === 0 ? "1–99" : hundred} block of ${names.join()}`;
}
