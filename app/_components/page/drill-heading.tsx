// The heading and the side panel of a page that drills down through a vocabulary's levels.
import type { ReactNode } from "react";
import { findCode } from "@/lib/codes/book";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { findNeris } from "@/lib/codes/neris/bridge";
import { dimensionOf, labelOf, shortLabelOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { depthIn, narrowedTo, onlyKey, without } from "../../_view/drill";
import type { Parameters } from "@/lib/stats/query/filter";
import type { View } from "../../_view/view";
import { Definition } from "../definitions/definition";
import { KindDefinition } from "../definitions/kind-definition";
import { Heading } from "./heading";
import { Link } from "./link";
import { DispatchDefinition, NerisDefinition } from "../definitions/other-definitions";

interface DrillProps {
  view: View;
  levels: readonly DimensionName[];
  children: ReactNode;
}

function keyed(name: DimensionName, key: string, words: typeof labelOf): string {
  const title = words(name, key);
  return key === UNKNOWN || !dimensionOf(name).level ? title : `${key}${/^\d/.test(title) ? ":" : ""} ${title}`;
}

export function DrillHeading({
  view,
  levels,
  top,
  own,
  children,
}: DrillProps & { top: string; own?: Parameters }): ReactNode {
  const deepest = levels[depthIn(view.filter, levels)];
  if (!deepest) return <Heading title={top}>{children}</Heading>;
  const key = onlyKey(view.filter, deepest) ?? UNKNOWN;
  const filter = narrowedTo(view.filter, deepest, key);
  const trail = levels.slice(0, levels.indexOf(deepest)).flatMap((name, index) => {
    const above = onlyKey(filter, name);
    return above && above !== UNKNOWN
      ? [
          {
            label: keyed(name, above, shortLabelOf),
            href: view.link(view.path, without(filter, levels.slice(index + 1)), own),
          },
        ]
      : [];
  });
  return (
    <Heading
      title={keyed(deepest, key, labelOf)}
      trail={[{ label: top, href: view.link(view.path, without(filter, levels), own) }, ...trail]}
    >
      {children}
    </Heading>
  );
}

/** The definition of the deepest key in the filter, or `children` at the top. */
export function DrillPanel({ view, levels, children }: DrillProps): ReactNode {
  const deepest = levels[depthIn(view.filter, levels)];
  if (!deepest) return children;
  const key = onlyKey(view.filter, deepest) ?? UNKNOWN;
  if (deepest === "kind") return <KindDefinition kind={key} />;
  const { level, title } = dimensionOf(deepest);
  const code = level && findCode(level, key);
  if (code) return <Definition code={code} />;
  const list = deepest === "neris-type" ? "type" : deepest === "neris-use" ? "use" : undefined;
  const value = list && findNeris(list, key);
  if (value) return <NerisDefinition store={view.store} value={value} />;
  const dispatchClass = deepest === "dispatch-class" && findDispatchClass(key);
  if (dispatchClass) return <DispatchDefinition dispatchClass={dispatchClass} />;
  return (
    <section className="panel">
      <h2>{labelOf(deepest, key)}</h2>
      <p>
        {key === UNKNOWN ? (
          `These reports leave the ${title.toLowerCase()} blank, give only the heading above it, or are NERIS reports with no exact NFIRS code. They still count in every total.`
        ) : level ? (
          "The national code book has no such code. These reports still count in every total, and are worth correcting."
        ) : list ? (
          "This is not among the NERIS values that Runsheet knows. These reports still count in every total."
        ) : (
          <>
            This is the wording of the dispatch log. It says what was reported, not what crews found.{" "}
            <Link href="/settings/dispatch?show=unclassified">Choose each wording’s class.</Link>
          </>
        )}
      </p>
    </section>
  );
}
