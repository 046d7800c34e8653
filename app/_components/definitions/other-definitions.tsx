// The definitions of NERIS values and of dispatch classes.
import type { ReactNode } from "react";
import type { Store } from "@/db/store";
import { DISPATCH_POLICY, type DispatchClass } from "@/lib/codes/dispatch/classes";
import type { NerisValue } from "@/lib/codes/neris/bridge";
import { bridgeCode, readOverrides } from "@/lib/import/edits/bridge-overrides";
import { dispatchHref, nerisHref } from "../../_view/drill";
import { CodeLinks } from "./definition";
import { Link } from "../page/link";

export function NerisDefinition({
  store,
  value,
  isOwnPage = false,
}: {
  store: Store;
  value: NerisValue;
  isOwnPage?: boolean;
}): ReactNode {
  const own = bridgeCode(value.list, readOverrides(store, value.list).get(value.key) ?? null);
  const usual = bridgeCode(value.list, value.nfirs);
  return (
    <section className="panel" aria-label={`Definition of ${value.label}`}>
      <h2>{isOwnPage ? "Definition" : <Link href={nerisHref(value)}>{value.label}</Link>}</h2>
      <p>{value.definition}</p>
      <p>
        <code>{value.key}</code>
      </p>
      <h3>Counts in NFIRS as</h3>
      {own && (
        <p>
          <CodeLinks codes={[own]} />, by this department’s own choice. Runsheet’s choice is:
        </p>
      )}
      <p>
        {usual ? <CodeLinks codes={[usual]} /> : "No NFIRS code"}. {value.reason}
      </p>
      <p className="source">
        An AI model matched the NERIS values to NFIRS codes. This is not an official crosswalk, and the wording is
        Runsheet’s.
      </p>
    </section>
  );
}

export function DispatchDefinition({
  dispatchClass,
  isOwnPage = false,
}: {
  dispatchClass: DispatchClass;
  isOwnPage?: boolean;
}): ReactNode {
  const { key, definition, phrases, notes } = dispatchClass;
  return (
    <section className="panel" aria-label={`Definition of ${key}`}>
      <h2>{isOwnPage ? "Definition" : <Link href={dispatchHref(key)}>{key}</Link>}</h2>
      <p>{definition}</p>
      <h3>Approved phrases</h3>
      <p>{phrases.join("; ")}.</p>
      {notes.length > 0 && (
        <>
          <h3>Notes</h3>
          <ul>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </>
      )}
      <p className="source">A class says what was dispatched, not what crews found. Source: {DISPATCH_POLICY}.</p>
    </section>
  );
}
