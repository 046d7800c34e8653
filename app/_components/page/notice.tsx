import type { ReactNode } from "react";
import { Link } from "./link";
import { ForAdministrators } from "../forms/rights";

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
      These records have no {what}.{" "}
      <ForAdministrators>
        To fill this in, <Link href="/import">import the same calls again</Link> with {column}. They will not be counted
        twice.
      </ForAdministrators>
    </Notice>
  );
}

/** Stands where a figure would, under its heading, and says why there is none. */
export function NoFigure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="block">
      <h2>{title}</h2>
      {typeof children === "string" ? <Notice>{children}</Notice> : children}
    </section>
  );
}

export function HiddenPlaces(): ReactNode {
  return (
    <Notice>
      As a viewer, you see no address, business, ZIP code, neighborhood, area or map point for a call that may have had
      a patient. Only fires, hazards, false alarms and weather calls with no sign of one show their place.
    </Notice>
  );
}
