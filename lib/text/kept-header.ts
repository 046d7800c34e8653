// The header of a kept column in a file that Runsheet writes. An import of that file keeps the column again.

/** What a column can look like that hides it from viewers. */
const SENSITIVITIES = ["names", "notes", "addresses", "personal details"] as const;
const HEADER = new RegExp(`^Kept column(?: \\((${SENSITIVITIES.join("|")})\\))?: (.+)$`);

export type Sensitivity = (typeof SENSITIVITIES)[number];

interface Carried {
  name: string;
  hiddenAs: Sensitivity | null;
}

export function keptHeader({ name, hiddenAs }: Carried): string {
  return `Kept column${hiddenAs ? ` (${hiddenAs})` : ""}: ${name}`;
}

/** Null for any other header. */
export function readKeptHeader(header: string): Carried | null {
  const [, hiddenAs, name] = HEADER.exec(header) ?? [];
  return name ? { name, hiddenAs: SENSITIVITIES.find((each) => each === hiddenAs) ?? null } : null;
}
