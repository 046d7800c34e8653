"use client";
import { useState, type ReactNode } from "react";
import { Link } from "@/app/_components/page/link";
import type { Wording } from "@/lib/stats/questions/wordings";
import { counted, formatCount } from "@/lib/text/numbers";

const COUNTINGS = { "no-call": "Not a call", "aid-given": "Aid given" };
const SUGGESTIONS = { "no-call": "Suggestion: not a call", "aid-given": "Suggestion: aid given, if you went to them" };
const NO_KIND = "Kind not known";

interface KindRowProps {
  wording: Wording;
  /** The label of each kind, by its key. */
  kinds: Record<string, string>;
  /** The list of its records. */
  href: string;
}

/** Only a row that was changed is saved. A suggestion is shown, and never chosen for the user. */
export function KindRow({ wording, kinds, href }: KindRowProps): ReactNode {
  const { dispatchType, calls, untyped, leftOut, reading, suggestion } = wording;
  const saved = { kind: wording.isConfirmed ? (wording.kind ?? "unknown") : "", counting: wording.counting ?? "" };
  const [kind, setKind] = useState<string>(saved.kind);
  const [counting, setCounting] = useState<string>(saved.counting);
  const facts = [
    (calls > 0 || leftOut === 0) && counted(calls, "call"),
    calls > untyped && `${untyped === 0 ? "all" : formatCount(calls - untyped)} with an incident type`,
    leftOut > 0 && `${counted(leftOut, "record")} not counted`,
  ];
  return (
    <div>
      <div>
        <Link href={href}>{dispatchType}</Link>
        <p>
          {facts.filter(Boolean).join(", ")}
          {suggestion && <strong> · {SUGGESTIONS[suggestion]}</strong>}
        </p>
      </div>
      <select
        name={`kind ${dispatchType}`}
        aria-label={`Kind of ${dispatchType}`}
        value={kind}
        onChange={({ target }) => setKind(target.value)}
      >
        <option value="">{reading ? kinds[reading] : NO_KIND} (automatic)</option>
        {Object.entries({ ...kinds, unknown: NO_KIND }).map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      <select
        name={`counting ${dispatchType}`}
        aria-label={`How to count ${dispatchType}`}
        value={counting}
        onChange={({ target }) => setCounting(target.value)}
      >
        {Object.entries({ "": "Counts as a call", ...COUNTINGS }).map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      {(kind !== saved.kind || counting !== saved.counting) && (
        <input type="hidden" name="changed" value={dispatchType} />
      )}
    </div>
  );
}
