import type { ReactNode } from "react";
import { Link } from "./link";

export function Notice({
  tone = "plain",
  children,
}: {
  tone?: "plain" | "good" | "fault";
  children: ReactNode;
}): ReactNode {
  return (
    <p className={`notice ${tone}`} role={tone === "fault" ? "alert" : tone === "good" ? "status" : undefined}>
      {children}
    </p>
  );
}

/** Stands where a figure would, and says which column would fill it. */
export function MissingColumn({ what, column }: { what: string; column: string }): ReactNode {
  return (
    <Notice>
      These records have no {what}. To fill this in, <Link href="/import">import the same calls again</Link> with{" "}
      {column}. They will not be counted twice.
    </Notice>
  );
}
