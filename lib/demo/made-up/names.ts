import { cyclic } from "./random";

/** The street grid: named streets run north and south, numbered avenues east and west. */
export const BLOCK_METERS = 200;
const BLOCKS_FROM_CENTER = 31;

const STREET_STARTS = ["Oak", "Elm", "Maple", "Cedar", "Birch", "Willow", "Pine", "Aspen"];
const STREET_ENDS = ["wood", "dale", "crest", "field", "brook", "view", "ridge", "hurst"];
const DIRECTIONS = { N: "North", S: "South", E: "East", W: "West" } as const;

// prettier-ignore
const MADE_UP_WORDS = [
  "Placeholder", "Make-Believe", "Pretend", "Imaginary", "Fictional", "Sample", "Specimen", "Hypothetical",
  "Lorem Ipsum", "Mock-Up", "Storybook", "Nowhere", "Daydream", "Invented", "Supposed", "Notional",
  "Figment", "Tall Tale", "Mirage", "Fable", "Stand-In", "What-If", "Nonesuch", "Thin Air",
];

/** A lot on the grid. No two lots have the same address. */
export interface Lot {
  road: "street" | "avenue";
  /** Which road, in blocks east or north of the center. */
  block: number;
  /** Negative south or west of the center. Never 0. */
  house: number;
}

function ordinal(value: number): string {
  const isTeen = Math.floor(value / 10) === 1;
  return `${value}${(isTeen ? undefined : ["th", "st", "nd", "rd"][value % 10]) ?? "th"}`;
}

/** "12 N. Main Street" in the usual spelling, "12 North Main St" in the other. */
export function addressText({ road, block, house }: Lot, spelling: "usual" | "other"): string {
  const index = block + BLOCKS_FROM_CENTER;
  const street = block === 0 ? "Main" : cyclic(STREET_STARTS, index) + cyclic(STREET_ENDS, Math.floor(index / 8));
  const [direction, name, long, short] =
    road === "street"
      ? ([house > 0 ? "N" : "S", street, "Street", "St"] as const)
      : ([house > 0 ? "E" : "W", ordinal(index + 1), "Avenue", "Ave"] as const);
  const words = spelling === "usual" ? [`${direction}.`, name, long] : [DIRECTIONS[direction], name, short];
  return [Math.abs(house), ...words].join(" ");
}

/** A name that is plainly made up, and different for each `index` of one trade. */
export function businessName(trade: string, index: number): string {
  const branch = Math.floor(index / MADE_UP_WORDS.length);
  const word = cyclic(MADE_UP_WORDS, index + trade.length);
  return branch === 0 ? `${word} ${trade}` : `${word} ${trade} No. ${branch + 1}`;
}
