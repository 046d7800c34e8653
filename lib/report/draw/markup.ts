// Writes SVG and HTML, with text kept as text.
import { oneLine } from "./lettering";

type Attributes = Record<string, string | number | undefined>;

const WITHOUT_END = ["img", "meta"];

export function escaped(text: string): string {
  return oneLine(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is markup. */
export function element(
  name: string,
  attributes: Attributes,
  ...content: (string | false | null | undefined)[]
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`,
  );
  const start = `<${name}${written.join("")}>`;
  return WITHOUT_END.includes(name) ? start : `${start}${content.filter(Boolean).join("")}</${name}>`;
}
