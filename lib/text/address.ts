// Street addresses and business names, which no two crews spell alike.

const SHORT_FORMS = new Map(
  Object.entries({
    N: "NORTH NO",
    S: "SOUTH SO",
    E: "EAST",
    W: "WEST",
    NE: "NORTHEAST",
    NW: "NORTHWEST",
    SE: "SOUTHEAST",
    SW: "SOUTHWEST",
    ST: "STREET STR SAINT",
    AVE: "AVENUE AV AVN",
    RD: "ROAD",
    DR: "DRIVE DRV",
    BLVD: "BOULEVARD BL BLV",
    LN: "LANE",
    CT: "COURT CRT",
    PL: "PLACE",
    TER: "TERRACE TERR",
    CIR: "CIRCLE",
    HWY: "HIGHWAY",
    PKWY: "PARKWAY PKY",
    TRL: "TRAIL",
    WAY: "WY",
    SQ: "SQUARE",
    PLZ: "PLAZA",
    ALY: "ALLEY",
    RT: "ROUTE RTE",
    MT: "MOUNT",
    EXPY: "EXPRESSWAY",
    TPKE: "TURNPIKE",
    BLOCK: "BLK",
    CTR: "CENTER CENTRE",
    "1ST": "FIRST",
    "2ND": "SECOND",
    "3RD": "THIRD",
    "4TH": "FOURTH",
    "5TH": "FIFTH",
    "6TH": "SIXTH",
    "7TH": "SEVENTH",
    "8TH": "EIGHTH",
    "9TH": "NINTH",
    "10TH": "TENTH",
  }).flatMap(([short, longs]) => longs.split(" ").map((long) => [long, short])),
);
const FILLERS = new Set(["THE", "OF", "INC", "LLC", "CORP", "LTD"]);

/** A flat, suite or floor, and all that follows it. */
const UNIT =
  /[\s,]+(?:#\s*\S|(?:APT|APARTMENT|UNIT|STE|SUITE|RM|ROOM|FL|FLOOR|LOT|TRLR|BLDG)\b\.?\s*#?\s*(?:\S*\d|[A-Z]\b)).*$/i;
const CROSSING = /\s*[&/@]\s*|\s+(?:AND|AT)\s+/;

/** One key for all spellings of a building or a business: "12 N. Main Street, Apt 4" and "12 North Main St" agree. */
export function foldedPlace(text: string): string {
  const plain = text
    .normalize("NFD")
    .replace(/\p{M}|['’.]/gu, "")
    .toUpperCase()
    .replace(UNIT, "")
    .replace(/(\d) 1\/2\b/, "$1HALF");
  const sides = plain.split(CROSSING).map((side) =>
    (side.match(/[\p{L}\d]+/gu) ?? [])
      .filter((word) => !FILLERS.has(word))
      .map((word) => SHORT_FORMS.get(word) ?? word.replace(/^0+(?=\d)/, ""))
      .join(" "),
  );
  return sides.filter(Boolean).sort().join(" & ");
}

/** The address without its flat or suite. */
export function buildingOf(address: string): string {
  return address.replace(UNIT, "");
}

/** Whether it names one building: it has a house number, and is neither a block nor a crossing. */
export function isBuilding(address: string): boolean {
  const folded = foldedPlace(address);
  return /^\d+(?!ST|ND|RD|TH|\d)[A-Z]* /.test(folded) && !/ & |\bBLOCK\b/.test(folded);
}

/** The address as a public document may print it: "1234 Main St, Apt 2" is "1200 block of Main St". Null where that cannot be done safely. */
export function blockOf(address: string): string | null {
  const [first = ""] = buildingOf(address).split(/[,;]/);
  const [, number, street] =
    /^(\d+)(?!st\b|nd\b|rd\b|th\b|\d)\S*(?: 1\/2)?\s+(?:(?:block|blk)\.?(?: of)?\s+)?(.+)$/i.exec(first.trim()) ?? [];
  // A number that is left over, and is no street's own, may be a house's.
  const hasStrayNumber = /(?<!\b(?:route|rte?|hwy|highway|road|rd|us|sr|i)[ .-]*)\b\d+[a-z]?\b/i.test(street ?? first);
  if (hasStrayNumber) return null;
  if (number === undefined) return first.trim() || null;
  const hundred = Math.floor(Number(number) / 100) * 100;
  return `${hundred === 0 ? "1–99" : hundred} block of ${street}`;
}
