// Sends a page's frame at once, and each figure as it is ready.
import { setTimeout as sleep } from "node:timers/promises";
import { Children, cloneElement, Fragment, isValidElement, Suspense, type ReactNode } from "react";

/** A query holds its process, so each figure waits this long for the one before it to be sent. */
const SENDING_MS = 3;

/** Each call resolves a moment after the one before. */
export type Turns = () => Promise<unknown>;

export function takingTurns(): Turns {
  let last: Promise<unknown> = Promise.resolve();
  return () => (last = last.then(() => sleep(SENDING_MS)));
}

async function InTurn({ turns, draw }: { turns: Turns; draw: () => ReactNode }): Promise<ReactNode> {
  await turns();
  return draw();
}

export function later(turns: Turns, draw: () => ReactNode, key?: string | null): ReactNode {
  return (
    <Suspense key={key} fallback={<p className="counting">Counting…</p>}>
      <InTurn turns={turns} draw={draw} />
    </Suspense>
  );
}

/** The same content, in which each part that asks its own questions, as one with a `view` does, takes its turn. */
export function inTurns(turns: Turns, content: ReactNode): ReactNode {
  return Children.map(content, (part) => {
    if (!isValidElement<{ view?: unknown; children?: ReactNode }>(part)) return part;
    if (part.props.view) return later(turns, () => part, part.key);
    const isGroup = part.type === Fragment || part.type === "div" || part.type === "section";
    return isGroup ? cloneElement(part, undefined, inTurns(turns, part.props.children)) : part;
  });
}
