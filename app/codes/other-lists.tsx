// The code book's lists of NERIS values and dispatch classes.
import type { ReactNode } from "react";
import type { Store } from "@/db/store";
import type { DispatchClass } from "@/lib/codes/dispatch/classes";
import type { NerisValue } from "@/lib/codes/neris/bridge";
import { bridgeCode, readOverrides } from "@/lib/import/edits/bridge-overrides";
import { Link } from "../_components/page/link";
import { dispatchHref, nerisHref } from "../_view/drill";

/** Each value stands beside the NFIRS code that it counts under here. */
export function NerisValues({ store, values }: { store: Store; values: readonly NerisValue[] }): ReactNode {
  const overrides = {
    type: readOverrides(store, "type"),
    use: readOverrides(store, "use"),
    action: readOverrides(store, "action"),
  };
  return (
    <ul className="code-list">
      {values.map((value) => {
        const own = overrides[value.list].get(value.key);
        return (
          <li key={value.list + value.key}>
            <span className="code">{bridgeCode(value.list, own ?? value.nfirs)?.key ?? "–"}</span>
            <div>
              <Link href={nerisHref(value)}>{value.label}</Link>{" "}
              {own && <span className="tag">This department’s choice</span>}
              <p>{value.definition}</p>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function DispatchClasses({ classes }: { classes: readonly DispatchClass[] }): ReactNode {
  return (
    <ul className="code-list uncoded">
      {classes.map(({ key, definition }) => (
        <li key={key}>
          <Link href={dispatchHref(key)}>{key}</Link>
          <p>{definition}</p>
        </li>
      ))}
    </ul>
  );
}
