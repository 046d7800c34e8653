// Finds the incidents in NERIS API JSON as it streams by: alone, in arrays, one to a line, or in pages.
import { JSONParser, TokenType, type ParsedElementInfo } from "@streamparser/json";
import { Refusal } from "@/lib/text/refusal";
import { decode } from "../../bytes/decode";
import type { Input } from "../../bytes/input";
import { LIMITS } from "../../bytes/limits";
import { isObject } from "../value-text";

/** A "stray" stands where an incident should, and is none. */
export type JsonFind =
  | { kind: "incident"; line: number; value: object }
  | { kind: "page"; hasNext: boolean }
  | { kind: "stray"; line: number };

/** `fault` completes the sentence "The file is ...". */
export class JsonRefusal extends Refusal {
  constructor(
    name: string,
    readonly fault: string,
    /** Whether the file had shown itself to be NERIS's by then. */
    readonly isAmongIncidents: boolean,
  ) {
    super(`${name} is ${fault}. Download or export it again.`);
  }
}

interface Start {
  line: number;
  /** How many things had been found by then. */
  found: number;
}

/** How deep an incident may lie among the pages, arrays and envelopes around it. */
const DEEPEST_INCIDENT = 5;

function isListed({ key, stack }: ParsedElementInfo): boolean {
  const path = [...stack.slice(1).map((step) => step.key), key];
  return key !== "incidents" && path.every((step) => typeof step !== "string" || step === "incidents");
}

/** Holds one incident at a time: each is taken out of its array as soon as it is whole. */
class IncidentFinder {
  private readonly parser = new JSONParser({ separator: "" });
  private readonly finds: JsonFind[] = [];
  /** Where each object or array that is still open began. */
  private readonly openings: Start[] = [];
  private line = 1;
  private found = 0;
  /** That of the value which has just ended. */
  private start: Start = { line: 1, found: 0 };
  private heldCharacters = 0;
  private hasMetNeris = false;

  constructor(private readonly name: string) {
    this.parser.onToken = ({ token, value }) => {
      this.hasMetNeris ||= value === "department_neris_id";
      const here = { line: this.line, found: this.found };
      if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) this.openings.push(here);
      const isClosing = token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET;
      this.start = (isClosing ? this.openings.pop() : undefined) ?? here;
      if (this.openings.length > LIMITS.jsonDepth) throw this.refusal(`JSON nested more than ${LIMITS.jsonDepth} deep`);
    };
    this.parser.onValue = (element) => {
      if (element.stack.length <= DEEPEST_INCIDENT) this.judge(element);
    };
  }

  take(text: string): JsonFind[] {
    this.heldCharacters += text.length;
    if (this.heldCharacters > LIMITS.jsonValueCharacters) {
      const limit = LIMITS.jsonValueCharacters.toLocaleString("en-US");
      throw this.refusal(`JSON that runs for over ${limit} characters without a whole NERIS incident`);
    }
    for (let start = 0; start < text.length;) {
      const lineEnd = text.indexOf("\n", start) + 1;
      const piece = text.slice(start, lineEnd || undefined);
      this.guarded(() => this.parser.write(piece), "damaged");
      if (lineEnd > 0) this.line++;
      start += piece.length;
    }
    return this.finds.splice(0);
  }

  end(): JsonFind[] {
    this.guarded(() => this.parser.end(), "cut short");
    return this.finds.splice(0);
  }

  private refusal(fault: string): JsonRefusal {
    return new JsonRefusal(this.name, fault, this.hasMetNeris);
  }

  /** The parser's own message quotes the text, which may be a narrative, so it is not passed on. */
  private guarded(parse: () => void, fault: string): void {
    try {
      parse();
    } catch (error) {
      throw error instanceof JsonRefusal ? error : this.refusal(`JSON that is ${fault} at line ${this.line}`);
    }
  }

  private judge(element: ParsedElementInfo): void {
    const { value, parent } = element;
    const { line, found } = this.start;
    const isEnvelope = this.found > found;
    if (isObject(value) && isObject(value.base) && ("dispatch" in value || "incident_types" in value)) {
      this.finds.push({ kind: "incident", line, value });
    } else if (isObject(value) && Array.isArray(value.incidents)) {
      this.finds.push({ kind: "page", hasNext: Boolean(value.next_cursor) });
    } else if (isListed(element) && !Array.isArray(value)) {
      if (!isEnvelope) this.finds.push({ kind: "stray", line });
    } else return;
    this.found++;
    if (Array.isArray(parent)) parent.pop();
    if (parent === undefined || Array.isArray(parent)) this.heldCharacters = 0;
  }
}

export async function* jsonFinds(input: Input): AsyncGenerator<JsonFind[]> {
  const finder = new IncidentFinder(input.name);
  for await (const text of decode(input)) yield finder.take(text);
  yield finder.end();
}
