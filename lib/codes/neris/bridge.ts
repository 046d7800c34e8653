// The NERIS vocabularies, and where each value counts among the NFIRS codes. The mappings are model-made.
import { wordSearch } from "../word-search";
import { ENTRIES } from "./entries";
import { readNerisValue } from "./spelling";
import { LEVEL_JOINT, type NerisList, type NerisValue } from "./value";

export { readNerisValue };
export type { NerisList, NerisValue };

interface Vocabulary {
  values: NerisValue[];
  /** The values and the headings. */
  byKey: Map<string, NerisValue>;
  search: (text: string) => NerisValue[];
}

function vocabularyOf(list: NerisList): Vocabulary {
  const values: NerisValue[] = [];
  const byKey = new Map<string, NerisValue>();
  for (const { isHeading, topic = null, ...entry } of ENTRIES[list]) {
    const value = { list, ...entry, topic };
    byKey.set(value.key, value);
    if (!isHeading) values.push(value);
  }
  const search = wordSearch(values, ({ key, label, definition, nfirs }) => ({
    names: `${label} ${key.split(LEVEL_JOINT).at(-1)}`,
    text: `${key} ${definition} ${nfirs ?? ""}`,
  }));
  return { values, byKey, search };
}

const VOCABULARIES: Record<NerisList, Vocabulary> = {
  type: vocabularyOf("type"),
  use: vocabularyOf("use"),
  action: vocabularyOf("action"),
};

/** The values that the API accepts. The actions end with the three reasons for taking none. */
export function nerisValues(list: NerisList): readonly NerisValue[] {
  return VOCABULARIES[list].values;
}

/** The value or the heading with this key. An unknown leaf finds the nearest heading above it. */
export function findNeris(list: NerisList, key: string): NerisValue | undefined {
  const found = VOCABULARIES[list].byKey.get(key);
  const lastJoint = key.lastIndexOf(LEVEL_JOINT);
  return found ?? (lastJoint > 0 ? findNeris(list, key.slice(0, lastJoint)) : undefined);
}

/** The values that match a text, best first. One that the text spells out leads. A blank text matches none. */
export function searchNeris(list: NerisList, text: string): NerisValue[] {
  const { values, search } = VOCABULARIES[list];
  const spelled = readNerisValue(list, text);
  const label = text.trim().toLowerCase();
  const named = values.filter((value) => value.key === spelled || value.label.toLowerCase() === label);
  return [...new Set([...named, ...search(text)])];
}

/** The keys of the types that feed a training topic, with the headings that public data shortens them to. */
export function nerisTypesOfTopic(topicKey: string): string[] {
  return ENTRIES.type.filter(({ topic }) => topic === topicKey).map(({ key }) => key);
}

/** The NFIRS codes for a record's NERIS values, joined as an NFIRS report's are. */
export function bridged(list: NerisList, values: string, overrides?: ReadonlyMap<string, string | null>): string {
  return values
    .split(";")
    .flatMap((value) => {
      const known = findNeris(list, value);
      return overrides?.get(value) ?? overrides?.get(known?.key ?? "") ?? known?.nfirs ?? [];
    })
    .join(";");
}
