// The code book as a question: `runsheet codes` and /api/v1/codes.
import { codesAt, definitionText, rulesFor } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { DISPATCH_CLASSES, searchDispatchClasses } from "@/lib/codes/dispatch/classes";
import { fireDetail, FIRE_DETAIL_NAMES, type FireDetailName } from "@/lib/codes/fire/details";
import { fireCodes } from "@/lib/codes/fire/search";
import { nerisValues, searchNeris, type NerisList } from "@/lib/codes/neris/bridge";
import { searchCodes } from "@/lib/codes/search";
import { gridOf, type Grid } from "@/lib/text/grid";

export interface CodeRow {
  key: string;
  label: string;
  definition: string;
  seeAlso: string[];
  /** The rules of choice and the hints that concern it. */
  notes: string[];
  /** Of a NERIS value: the NFIRS code or heading that Runsheet gives it, unless the department overrides that. */
  nfirs?: string | null;
  /** Of a dispatch class: its approved phrases. */
  phrases?: string[];
}

function nfirsList(level: CodeLevel): (search: string) => CodeRow[] {
  return (search) =>
    (search === "" ? codesAt(level) : searchCodes(search, [level])).map((code) => ({
      key: code.key,
      label: code.label,
      definition: definitionText(code),
      seeAlso: code.seeAlso,
      notes: rulesFor(code).map(({ text, source }) => (source === "oregon" ? `Oregon's hint: ${text}` : text)),
    }));
}

function nerisList(list: NerisList): (search: string) => CodeRow[] {
  return (search) =>
    (search === "" ? nerisValues(list) : searchNeris(list, search)).map(
      ({ key, label, definition, nfirs, reason }) => ({
        key,
        label,
        definition,
        seeAlso: [],
        nfirs,
        notes: [`Model-made bridge: ${reason}`],
      }),
    );
}

function dispatchList(search: string): CodeRow[] {
  return (search === "" ? DISPATCH_CLASSES : searchDispatchClasses(search)).map(
    ({ key, definition, phrases, notes }) => ({
      key,
      label: key,
      definition,
      phrases,
      notes,
      seeAlso: DISPATCH_CLASSES.filter(
        (other) => other.key !== key && other.phrases.some((phrase) => phrases.includes(phrase)),
      ).map((other) => other.key),
    }),
  );
}

type CodeList = (search: string) => CodeRow[];

function fireList(name: FireDetailName): CodeList {
  const notes = [fireDetail(name).definition];
  return (search) =>
    fireCodes(name, search).map(({ key, label, source }) => ({ key, label, definition: source, seeAlso: [], notes }));
}

const LISTS = {
  "incident-type": nfirsList("type"),
  "property-use": nfirsList("property"),
  action: nfirsList("action"),
  aid: nfirsList("aid"),
  series: nfirsList("series"),
  category: nfirsList("category"),
  "property-group": nfirsList("property-group"),
  dispatch: dispatchList,
  neris: nerisList("type"),
  "neris-use": nerisList("use"),
  "neris-action": nerisList("action"),
  ...(Object.fromEntries(FIRE_DETAIL_NAMES.map((name) => [name, fireList(name)])) as Record<FireDetailName, CodeList>),
};

export type CodeListName = keyof typeof LISTS;
export const CODE_LIST_NAMES = Object.keys(LISTS) as [CodeListName, ...CodeListName[]];

/** Best match first, or in key order where there is no search. */
export function codes(list: CodeListName, search = ""): { rows: CodeRow[] } {
  return { rows: LISTS[list](search.trim()) };
}

export function codesGrid(rows: CodeRow[]): Grid {
  return gridOf<CodeRow>(rows, [
    ["Code", "text", (row) => row.key],
    ["Title", "text", (row) => row.label],
    ["Definition", "text", (row) => row.definition],
  ]);
}
