// A program's target, and the calls that it is held against.
import type { Program } from "@/db/settings";
import { FIRE_DETAIL_NAMES } from "@/lib/codes/fire/details";
import { FIRE_KINDS, subkindsOf } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { captionOf, ownFires, parametersOf, parseFilter, undated, type Filter } from "../../query/filter";

/** The parts of a filter that say what happened. The others say where, when or to whom. */
const WHAT: readonly (keyof Filter)[] = [
  ...(["kind", "subkind", "series", "category", "type", "neris-type", "dispatch-type", "dispatch-class"] as const),
  ...(["step", "topic", "having"] as const),
  ...FIRE_DETAIL_NAMES,
];

function whatPartOf(filter: Filter): Filter {
  return Object.fromEntries(
    WHAT.flatMap((name) => (filter[name] === undefined ? [] : [[name, filter[name]]])),
  ) as Filter;
}

/** The filter without its dates. Unless it names a kind of call, it is held to fires. */
export function targetParameters(filter: Filter): Program["target"] {
  const own = undated(filter);
  return parametersOf(Object.keys(whatPartOf(own)).length > 0 ? { ...own, excludeAidGiven: true } : ownFires(own));
}

export function targetWords(target: Program["target"]): string {
  return captionOf({ ...parseFilter(target), excludeAidGiven: false }).replace(/^All dates · /, "");
}

function isOfFires({ series, kind, subkind, category, type, ...others }: Filter): boolean {
  const isWithin = (keys: string[] | undefined, all: readonly string[]): boolean =>
    keys?.every((key) => all.includes(key)) ?? false;
  return (
    isWithin(series, [FIRE_SERIES]) ||
    isWithin(kind, FIRE_KINDS) ||
    isWithin(subkind, subkindsOf(...FIRE_KINDS)) ||
    ((category ?? type)?.every((key) => key.startsWith("1")) ?? FIRE_DETAIL_NAMES.some((name) => others[name]))
  );
}

export interface Comparison {
  /** The target and the rest together. */
  whole: Filter;
  /** The rest, in words. */
  words: string;
  /** What the target's calls are. */
  what: Filter;
}

/** The same calls in the rest of the town or, for a program that covers all of it, its other fires or its other calls. */
export function comparisonFor(target: Filter): Comparison {
  const [what, all] = [whatPartOf(target), { department: target.department, excludeAidGiven: true }];
  const size = (filter: Filter): number => Object.keys(parametersOf(filter)).length;
  if (size(target) > size({ ...what, ...all }))
    return { what, whole: { ...what, ...all }, words: "the rest of the town" };
  const isAllFires = size(what) === 1 && what.series !== undefined;
  return isOfFires(what) && !isAllFires
    ? { what, whole: ownFires(all), words: "your other fires" }
    : { what, whole: all, words: "your other calls" };
}
