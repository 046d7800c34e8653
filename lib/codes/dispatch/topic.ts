// Model-made rules that find the training topic of a wording whose kind of call spans several topics.
import type { Kind } from "../kinds";
import { writtenOut } from "./abbreviations";
import { anyOf } from "./phrasing";

/** The first rule that fits decides, and one with no topic ends the search. */
type Rule = readonly [topic: string | null, pattern: RegExp];

const RULES: Partial<Record<string, readonly Rule[]>> = {
  hazard: [
    [null, anyOf("bomb", "suspicious", "aircraft", "explosion", "alarm", "detector", "stand ?by")],
    ["gas", anyOf("gas", "propane", "carbon monoxide")],
    ["electrical", anyOf("wire", "arcing", "transformer", "power ?lines?", "lines? down", "electrical")],
    ["hazmat", anyOf("hazmat", "chemical", "spill", "(?:fuel|oil|gasoline|diesel) leak")],
  ],
  rescue: [
    [null, anyOf("denied_(?:entrap|trap|pin)", "unoccupied", "empty", "malfunction", "animal")],
    ["ice", anyOf("ice")],
    ["trench", anyOf("trench")],
    ["confined-space", anyOf("confined space")],
    ["rope", anyOf("rope", "(?:high|low) angle", "cliff")],
    ["water", anyOf("(?:swift|flood)? ?water", "river", "surf", "ocean", "drown\\w*", "swimmer", "boat")],
    ["machinery", /\b(?:elevator|escalator|machinery)\b.*\b(?:rescue|entrap|trapped|stuck|extrication)/],
    ["extrication", anyOf("vehicle (?:extrication|rescue)")],
    ["search", anyOf("lost person")],
  ],
  "other-fire": [["outside-fire", anyOf("trash", "rubbish", "garbage", "refuse", "dumpster")]],
} satisfies Partial<Record<Kind, readonly Rule[]>>;

/** The kinds for which the wording can name a topic. */
export const KINDS_OF_SEVERAL_TOPICS: readonly string[] = Object.keys(RULES);

/** Null where the wording does not say that the call used a topic's skills. */
export function topicOfWording(wording: string, kind: string): string | null {
  const rules = RULES[kind];
  if (!rules) return null;
  const phrase = writtenOut(wording);
  return rules.find(([, pattern]) => pattern.test(phrase))?.[0] ?? null;
}
