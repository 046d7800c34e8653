// A filter's keys in one parameter, separated by commas. A backslash protects a comma inside a key.

export function splitKeys(text: string): string[] {
  return (text.match(/(?:\\[\\,]|[^,])+/g) ?? [])
    .map((key) => key.replace(/\\([\\,])/g, "$1").trim())
    .filter((key) => key !== "");
}

export function joinKeys(keys: readonly string[]): string {
  return keys.map((key) => key.replace(/[\\,]/g, "\\$&")).join(",");
}
