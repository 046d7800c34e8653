import type { ReactNode } from "react";

/** Lines of which any may be absent, as one paragraph. */
export type Lines = string | (string | false | null | undefined)[];

export function joinLines(lines: Lines | null | undefined): string {
  return [lines ?? []].flat().filter(Boolean).join(" ");
}

/** The method, folded away so that the figures come first. */
export function Method({
  lines,
  label = "How this is counted",
}: {
  lines: Lines | undefined;
  label?: string;
}): ReactNode {
  return (
    joinLines(lines) !== "" && (
      <details className="method">
        <summary>{label}</summary>
        <p>{joinLines(lines)}</p>
      </details>
    )
  );
}
