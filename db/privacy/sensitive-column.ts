// Whether a department's own column looks like something that a viewer must not see.
// The lists are model-made, and broad on purpose: a column hidden for nothing costs little.
import type { Sensitivity } from "@/lib/text/kept-header";
import { anyWordOf, plainWords, STREET } from "./wording";

/** These hide a column whatever else its header says. */
const HEADER_WORDS: [Sensitivity, RegExp][] = [
  ["notes", anyWordOf("narr* note notes comment* remark* memo synopsis free_text")],
  [
    "personal details",
    anyWordOf(`
      phone* telephone tel cell_number callback call_back e_mail ssn social_security dob birth* plate vin mrn insurance
      patient* pt victim* diagnos* impression* symptom* medication* age sex gender race ethnicity
    `),
  ],
];

/** These do not where the header ends in a word for a group or a count, as "Supervisor district" and "Location type" do. */
const WEAKER_HEADER_WORDS: [Sensitivity, RegExp][] = [
  [
    "addresses",
    anyWordOf(`
      *address* addr* street* xstreet* intersection* location* loc apt apartment suite room house_n* parcel* apn block box
      zip* postal lat latitude lon lng longitude coord* geom* gps premise* landmark business* facility
    `),
  ],
  [
    "names",
    anyWordOf(`
      surname first_name last_name fname lname caller* owner* occupant* tenant* resident complainant contact* witness*
      officer* oic captain chief commander supervisor investigator* inspector* author* member* employee* person personnel
      driver dispatcher call_taker operator user* signature by
    `),
  ],
];

const GROUP_WORDS =
  "district|zone|area|region|ward|neighborhood|city|town|township|county|state|station|battalion|division|shift|platoon";
const ENDS_IN_GROUP = new RegExp(`\\b(?:${GROUP_WORDS}|type|category|class|status|count|rank|role|use)s?$`);
const NAME_OF_THING = new RegExp(
  `\\b(?:${GROUP_WORDS}|type|category|class|unit|apparatus|agency|department|dept|hospital|beat|box|day|month) ?name\\b`,
);

const FIRST_NAMES = anyWordOf(`
  james john robert michael william david richard joseph thomas charles chris christopher daniel matthew anthony mark donald
  steven steve paul andrew joshua kenneth kevin brian george timothy jason edward jeff jeffrey ryan jacob gary nicholas eric
  stephen larry justin scott brandon frank greg sam patrick jack dennis tyler aaron adam henry peter kyle mike bob bill tom jim
  joe dan dave jose juan luis carlos miguel mary patricia jennifer linda elizabeth barbara susan jessica sarah karen lisa nancy
  betty margaret sandra ashley kimberly emily donna michelle carol amanda melissa deborah stephanie rebecca laura amy angela
  anna ann ana emma nicole helen rachel maria jane alice julie
`);

const WORD = String.raw`\p{L}[\p{L}'’-]+`;
const CAPITALIZED = String.raw`\p{Lu}[\p{L}'’-]+`;
/** "Smith, Jo", "Jo Q. Smith", "J. Smith", "Smith J." and "Capt. Smith". */
const NAME_FORMS = new RegExp(
  `^(?:${CAPITALIZED}, ?${CAPITALIZED}(?: \\p{Lu}\\.?)?|(?:${WORD} )?\\p{Lu}\\. ?${WORD}|${WORD},? \\p{Lu}\\.|(?:Mrs?|Ms|Dr|Capt|CAPT|Lt|LT|FF|Chief)\\.? ${CAPITALIZED}.*)$`,
  "u",
);

const ADDRESS = new RegExp(
  String.raw`\b[nsew]?\d[\da-z-]*\s+(?:[\w.'’]+\s+){1,4}${STREET}\b|\w\s+${STREET}\.?\s*(?:$|[&/@,]|and\b)|\bp\.? ?o\.? box\b|\b\d{1,3}\.\d{4}`,
  "i",
);
/** "1234 Broadway", and also "111 Building fire", so it takes many different numbers to tell. */
const NUMBERED_PLACE = /^(\d{1,2}|\d{4,5}) (?:[NSEW] )?\p{L}{3,}(?: \p{L}+)?$/u;
const COUNT_OR_MARK = /^(?:\d{1,3}|y|n|yes|no|true|false)$/i;
/** "10 - Structural component or finish, other" is a code's title. */
const CODED = /^[\dUN]{1,3} ?- ?\p{L}/u;
const CONTACT = /\(?\b\d{3}\W{1,2}\d{3}\W\d{4}\b|\b\d{3}-\d\d-\d{4}\b|\w@[\w-]+\.\w/;

function wordsIn(value: string): number {
  return value.split(" ").length;
}

function isName(value: string): boolean {
  return NAME_FORMS.test(value) || (wordsIn(value) <= 3 && !/\d/.test(value) && FIRST_NAMES.test(plainWords(value)));
}

function byHeader(header: string): Sensitivity | null {
  const words = plainWords(header).trim();
  const lists =
    ENDS_IN_GROUP.test(words) || words.startsWith("detector")
      ? HEADER_WORDS
      : [...HEADER_WORDS, ...WEAKER_HEADER_WORDS];
  const found = lists.find(([, list]) => list.test(words));
  return found?.[0] ?? (/names?\b/.test(words) && !NAME_OF_THING.test(words) ? "names" : null);
}

function byValues(values: string[], filledRows: number): Sensitivity | null {
  const share = (holds: (value: string) => boolean): number => values.filter(holds).length / values.length;
  // A pick list's titles can be long too, but they repeat.
  const isWrittenAfresh = values.length > filledRows / 2;
  if (share((value) => !CODED.test(value) && wordsIn(value) >= (isWrittenAfresh ? 6 : 14)) >= 0.25) return "notes";
  if (values.some((value) => CONTACT.test(value))) return "personal details";
  if (share((value) => ADDRESS.test(value)) >= 0.1) return "addresses";
  if (isWrittenAfresh && share((value) => NUMBERED_PLACE.test(value)) >= 0.5) return "addresses";
  return share(isName) >= 0.25 ? "names" : null;
}

/** `values` are the column's different values, which fill `filledRows` rows. Null where it looks like none of these. */
export function sensitivityOf(header: string, values: string[], filledRows: number): Sensitivity | null {
  const named = byHeader(header);
  // "Personnel" above counts, or "Owner present" above yes and no, names no one.
  const isNoName = named === "names" && values.length > 0 && values.every((value) => COUNT_OR_MARK.test(value));
  return (isNoName ? null : named) ?? byValues(values, filledRows);
}
