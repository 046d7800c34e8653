import type { ReactNode } from "react";
import { changes, findingFilter, movementOf, NO_CHANGE_FINDING } from "@/lib/stats/questions/changes";
import { Link } from "../_components/page/link";
import type { View } from "../_view/view";

const SHOWN = 5;

export function WhatChanged({ view }: { view: View }): ReactNode {
  const { store, filter, spans } = view;
  const { rows, isCompared, comparisons } = changes(store, filter, spans);
  if (!spans || !isCompared) return null;
  const compared = spans.isWhole ? filter : { ...filter, from: spans.now[0]?.from, to: spans.now.at(-1)?.to };
  const notes = [
    comparisons === 0 && "There are too few calls to tell a change from chance.",
    !spans.isWhole && rows.length > 0 && "The counts are of the days that both years cover.",
    rows.length > SHOWN && `The first ${SHOWN} of ${rows.length} findings.`,
  ].filter(Boolean);
  return (
    <section className="block what-changed" aria-label="What changed">
      <h2>{rows.length > 0 ? "What changed on the year before" : NO_CHANGE_FINDING}</h2>
      <ul className="findings">
        {rows.slice(0, SHOWN).map((row) => (
          <li key={row.sentence}>
            <span aria-hidden>{row.now > row.before ? "▲" : "▼"}</span>
            <Link href={view.link("/incident-types", findingFilter(compared, row))}>{row.subject}</Link>
            {` ${movementOf(row)}`}
          </li>
        ))}
      </ul>
      {notes.length > 0 && <p className="source">{notes.join(" ")}</p>}
    </section>
  );
}
