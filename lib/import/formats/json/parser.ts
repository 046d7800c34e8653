// Parses JSON as it streams by: one value, or several one after another.
import { Tokenizer, TokenParser, TokenType, type ParsedElementInfo } from "@streamparser/json";
import { formatCount } from "@/lib/text/numbers";
import { LIMITS } from "../../bytes/limits";
import { JsonRefusal } from "../neris/json-values";

class ExactTokenizer extends Tokenizer {
  /** A long incident number would lose its last digits as a double. */
  protected override parseNumber(text: string): number {
    return (text.length > 15 && /^-?\d{1,40}$/.test(text) ? BigInt(text) : Number(text)) as number;
  }
}

export class JsonParser {
  private readonly tokenizer = new ExactTokenizer();
  private readonly parser = new TokenParser({ separator: "" });
  private line = 1;
  private depth = 0;
  private heldCharacters = 0;

  /** `onValue` is told of each value as it ends, and returns whether it has let go of it. */
  constructor(
    private readonly name: string,
    onValue: (element: ParsedElementInfo) => boolean,
  ) {
    this.tokenizer.onToken = (info) => {
      const { token } = info;
      if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) this.depth++;
      else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) this.depth--;
      if (this.depth > LIMITS.jsonDepth) throw this.refusal(`nested more than ${LIMITS.jsonDepth} deep`);
      this.parser.write(info);
    };
    this.parser.onValue = (element) => {
      if (onValue(element)) this.heldCharacters = 0;
    };
  }

  write(text: string): void {
    if ((this.heldCharacters += text.length) > LIMITS.jsonValueCharacters)
      throw this.refusal(
        `that runs for over ${formatCount(LIMITS.jsonValueCharacters)} characters without a whole row`,
      );
    for (let start = 0; start < text.length;) {
      const end = text.indexOf("\n", start) + 1;
      this.guarded(() => this.tokenizer.write(text.slice(start, end || undefined)), "damaged");
      if (end === 0) break;
      this.line++;
      start = end;
    }
  }

  end(): void {
    this.guarded(() => {
      this.tokenizer.end();
      this.parser.end();
    }, "cut short");
  }

  private refusal(fault: string): JsonRefusal {
    return new JsonRefusal(this.name, `JSON ${fault}`, false);
  }

  /** The library's own message quotes the text, which may be a narrative. */
  private guarded(parse: () => void, fault: string): void {
    try {
      parse();
    } catch (error) {
      throw error instanceof JsonRefusal ? error : this.refusal(`that is ${fault} at line ${this.line}`);
    }
  }
}
