// The department's own words in place of the report's. One is used only while the words that it replaces are still made,
// figure for figure, so that an old figure is never printed.
import type { Rewording } from "@/db/schema/choices";
import { hasStyle, type Block, type Edition, type Report } from "./model";
import { oneLine } from "./draw/lettering";

type Change = (section: string, text: string) => string;

export const COVER = "cover";

export function changedBlock(block: Block, change: (text: string) => string): Block {
  if (block.kind === "photo" || hasStyle(block, "own")) return block;
  if (block.kind === "paragraph") return { ...block, text: change(block.text) };
  if (block.kind === "list") return { ...block, items: block.items.map(change) };
  if (block.kind === "figures")
    return {
      ...block,
      figures: block.figures.map((figure) => ({ ...figure, note: figure.note && change(figure.note) })),
    };
  return { ...block, title: change(block.title), note: block.note && change(block.note) };
}

function changedReport(report: Report, change: Change): Report {
  return {
    ...report,
    cautions: report.cautions.map((text) => change(COVER, text)),
    sections: report.sections.map((section) => ({
      ...section,
      blocks: section.blocks.map((block) => changedBlock(block, (text) => change(section.key, text))),
    })),
  };
}

/** Every passage that the report made, by section. */
export function passagesOf(report: Report): Map<string, Set<string>> {
  const passages = new Map<string, Set<string>>();
  changedReport(report, (section, text) => {
    passages.set(section, (passages.get(section) ?? new Set<string>()).add(text));
    return text;
  });
  return passages;
}

export function rewordingScope(edition: Edition, department: string[] | undefined): string {
  return [edition, ...(department ?? [])].join(" ");
}

export function findRewording(rewordings: Rewording[], section: string, original: string): Rewording | undefined {
  return rewordings.find((each) => each.section === section && each.original === original);
}

/** A rewording serves both editions where they have the same passage. It is flagged in the one where it was written. */
export function reworded(report: Report, rewordings: Rewording[], scope: string): Report {
  const passages = passagesOf(report);
  const outdated = rewordings
    .filter(({ section, original, madeIn }) => madeIn === scope && !passages.get(section)?.has(original))
    .filter(({ section }) => section === COVER || passages.has(section))
    .map(({ section, original, text }) => ({ section, original, text }));
  return {
    ...changedReport(report, (section, text) => findRewording(rewordings, section, text)?.text ?? text),
    outdated,
  };
}

type Passage = Pick<Rewording, "section" | "original">;

/** Names a passage in a form. A section's key has no space. */
export function passageKey({ section, original }: Passage): string {
  return `${section} ${original}`;
}

/** The stored rewordings after a form is saved. Text that is blank, or the same as the original, takes one away. */
export function withRewordings(stored: Rewording[], sent: Map<string, string>, madeIn: string): Rewording[] {
  const rewordings = new Map(stored.map((each) => [passageKey(each), each]));
  for (const [key, text] of sent) {
    const [, section = "", original = ""] = /^(\S+) ([^]*)$/.exec(key) ?? [];
    if (text === "" || text === oneLine(original)) rewordings.delete(key);
    else if (rewordings.get(key)?.text !== text) rewordings.set(key, { section, original, text, madeIn });
  }
  return [...rewordings.values()];
}
