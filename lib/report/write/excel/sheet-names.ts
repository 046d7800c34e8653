import { oneLine } from "../../draw/lettering";

const LONGEST = 31;
const RESERVED = "history";

function cut(name: string, length: number): string {
  return oneLine(name.slice(0, length)).replace(/^[' ]+|[' ]+$/g, "");
}

/** The nearest names that Excel allows, in order. No two differ only in case. */
export function sheetNames(wanted: readonly string[]): string[] {
  const taken = new Set([RESERVED]);
  return wanted.map((each) => {
    const legal =
      cut(
        oneLine(each)
          .replace(/[\s[\]:*?/\\]+/g, " ")
          .trim(),
        LONGEST,
      ) || "Table";
    let name = legal;
    for (let copy = 2; taken.has(name.toLowerCase()); copy += 1)
      name = `${cut(legal, LONGEST - ` (${copy})`.length)} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  });
}
