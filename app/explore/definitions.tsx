import type { ReactNode } from "react";
import { findCode } from "@/lib/codes/book";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { isKind, KINDS } from "@/lib/codes/kinds";
import { findNeris } from "@/lib/codes/neris/bridge";
import type { Exploration } from "@/lib/stats/figures/exploration";
import { dimensionOf, type DimensionName } from "@/lib/stats/query/dimensions";
import type { Keyed } from "@/lib/stats/questions/stats";
import { Link } from "../_components/page/link";
import { drillLink } from "../_view/drill";
import type { View } from "../_view/view";
import { largestFirst } from "./answer";

const MOST_DEFINED = 25;

function meaningOf(name: DimensionName, key: string): string | undefined {
  const { level } = dimensionOf(name);
  if (level) return findCode(level, key)?.summary;
  if (name === "kind") return isKind(key) ? KINDS[key].definition : undefined;
  if (name === "dispatch-class") return findDispatchClass(key)?.definition;
  if (name === "neris-type" || name === "neris-use")
    return findNeris(name === "neris-use" ? "use" : "type", key)?.definition;
  return undefined;
}

/** What the measure counts, and what each code in the answer means. */
export function Definitions({ view, answer }: { view: View; answer: Exploration }): ReactNode {
  const { measure, by, split } = answer;
  const defined = (name: DimensionName | undefined, keys: Keyed[]): ReactNode => {
    const known = name ? keys.filter(({ key }) => meaningOf(name, key)).slice(0, MOST_DEFINED) : [];
    return (
      name &&
      known.length > 0 && (
        <ul className="meanings">
          {known.map(({ key, label }) => (
            <li key={key}>
              <Link href={drillLink(view, name, key)}>{label}</Link>: {meaningOf(name, key)}
            </li>
          ))}
        </ul>
      )
    );
  };
  return (
    <section className="panel" aria-label="Definitions">
      <h2>What these mean</h2>
      <p>
        <strong>{measure.label}.</strong> {measure.definition}
      </p>
      {defined(by, largestFirst(answer))}
      {defined(split, answer.columns)}
    </section>
  );
}
