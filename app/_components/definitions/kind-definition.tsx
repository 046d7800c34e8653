import type { ReactNode } from "react";
import { isKind, KINDS } from "@/lib/codes/kinds";
import { differenceIn } from "@/lib/stats/query/neris-differences";

export function KindDefinition({ kind }: { kind: string }): ReactNode {
  if (!isKind(kind))
    return (
      <section className="panel">
        <h2>Kind not known</h2>
        <p>
          These calls have no incident type, and no dispatch wording that says what they were. They count in every
          total.
        </p>
      </section>
    );
  const { label, definition, codes } = KINDS[kind];
  return (
    <section className="panel" aria-label={`Definition of ${label}`}>
      <h2>{label}</h2>
      <p>{definition}</p>
      <p>
        NFIRS codes {codes}, and the NERIS types of the same meaning. A call with no incident type counts here if it was
        dispatched as one.
      </p>
      <h3>NFIRS against NERIS</h3>
      <p>{differenceIn(kind) ?? "Both mean the same by it, so it can be compared across the switch."}</p>
      <p className="source">Kinds of call are Runsheet’s own. An AI model sorted the NERIS types into them.</p>
    </section>
  );
}
