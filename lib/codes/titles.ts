import { codesAt } from "./book";
import { ALIASES } from "./nfirs/aliases";
import { singular, wordsOf } from "./nfirs/words";

type TitledLevel = "type" | "property" | "action" | "aid";

interface Title {
  key: string;
  /** Compared with a whole title. */
  normalized: string;
  /** Compared with a title that was cut off, whose last word cannot be normalized. */
  spelled: string;
}

/** Record systems cut titles at 40 characters or more. A shorter text is taken to be whole. */
const SHORTEST_CUT = 40;

const FILLER_WORDS = new Set(["a", "an", "and", "or", "the"]);

/** Abbreviations that have one meaning in a title, and spelling variants. */
const FULL_FORMS = new Map(
  Object.entries({
    bldg: "building",
    cancelled: "canceled",
    co: "carbon monoxide",
    elec: "electrical",
    elem: "elementary",
    elev: "elevator",
    equip: "equipment",
    exting: "extinguishing",
    fd: "fire department",
    hazmat: "hazardous material",
    inc: "including",
    prop: "property",
    struc: "structure",
    struct: "structure",
    sys: "system",
    veh: "vehicle",
    w: "with",
  }),
);

const titlesByLevel = new Map<TitledLevel, Title[]>();

/**
 * The key of the code that a text is the title of, for files that hold titles and no codes.
 * It overlooks case, punctuation, plurals and common abbreviations, and accepts a long title that was cut off.
 * It never guesses: a misspelling, dispatch wording or a text that could be two codes gives undefined.
 */
export function matchTitle(level: TitledLevel, text: string): string | undefined {
  const normalized = normalize(text);
  if (normalized === "") return undefined;
  const spelled = spell(text);
  // Padding and punctuation must not make a short text pass for a long one.
  const mayBeCut = text.trim().length >= SHORTEST_CUT && spelled.length >= SHORTEST_CUT * 0.75;

  const [match, ...others] = titlesAt(level).filter(
    (title) => title.normalized === normalized || (mayBeCut && title.spelled.startsWith(spelled)),
  );
  return others.every(({ key }) => key === match?.key) ? match?.key : undefined;
}

function titlesAt(level: TitledLevel): Title[] {
  let titles = titlesByLevel.get(level);
  if (!titles) {
    titles = codesAt(level).flatMap(({ key, label }) =>
      [label, ...(ALIASES[level]?.[key] ?? [])].map((text) => ({
        key,
        normalized: normalize(text),
        spelled: spell(text),
      })),
    );
    titlesByLevel.set(level, titles);
  }
  return titles;
}

/** Words are joined with nothing between them, so that "en route" and "enroute" agree. */
function normalize(text: string): string {
  return wordsOf(text)
    .filter((word) => !FILLER_WORDS.has(word))
    .flatMap((word) => (FULL_FORMS.get(word) ?? word).split(" "))
    .map(singular)
    .join("");
}

function spell(text: string): string {
  return wordsOf(text).join(" ");
}
