// Walks the XML files inside an XLSX workbook.
import { SaxesParser } from "saxes";
import { formatBytes } from "@/lib/text/numbers";
import { isRefusal, Refusal } from "@/lib/text/refusal";
import type { Member } from "../bytes/archive";
import { decode } from "../bytes/decode";
import { LIMITS, lineTooLong } from "../bytes/limits";

interface XmlHandlers {
  open(tag: string, attributes: Record<string, string>): void;
  /** `text` is what stood between the tag's start, or its last child, and its end. */
  close?(tag: string, text: string): void;
}

/** Feeds a member to the handlers, with namespace prefixes dropped, and yields after each piece. */
export async function* walkXml(member: Member, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser<{ position: false; xmlns: false }>({ position: false, xmlns: false });
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  let sinceTag = 0;
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    sinceTag = 0;
    handlers.open(localName(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => handlers.close?.(localName(name), text));
  try {
    for await (const piece of decode(member)) {
      if ((sinceTag += piece.length) > 2 * LIMITS.lineCharacters) throw lineTooLong(member.name, 1);
      parser.write(piece);
      yield;
    }
    parser.close();
  } catch (error) {
    throw isRefusal(error)
      ? error
      : new Refusal(`${member.name} is damaged (${(error as Error).message}). Save the workbook again.`);
  }
}

export async function readXml(member: Member | undefined, handlers: XmlHandlers): Promise<void> {
  if (!member) return;
  if (member.size > LIMITS.workbookTextBytes) {
    throw new Refusal(
      `${member.name} is larger than the limit of ${formatBytes(LIMITS.workbookTextBytes)}. Save the sheet as CSV.`,
    );
  }
  const walk = walkXml(member, handlers);
  while (!(await walk.next()).done);
}
