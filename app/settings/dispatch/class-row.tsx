"use client";
import { useState, type ReactNode } from "react";
import type { DispatchWording } from "@/lib/stats/questions/dispatched";
import { joinKeys } from "@/lib/text/key-list";
import { counted } from "@/lib/text/numbers";

const STANDINGS = { policy: "Matches the standard wording", confirmed: "Confirmed", unclassified: "Unclassified" };

/** Choosing a class checks its row. A suggestion starts checked, and counts only once the form is saved. */
export function ClassRow({ wording, classes }: { wording: DispatchWording; classes: string[] }): ReactNode {
  const { dispatchType, calls, standing, suggestion } = wording;
  const chosen = standing === "confirmed" ? wording.classes : suggestion;
  const [isChecked, setIsChecked] = useState(suggestion.length > 0);
  return (
    <div>
      <label className="check">
        <input
          type="checkbox"
          name="confirm"
          value={dispatchType}
          checked={isChecked}
          onChange={({ target }) => setIsChecked(target.checked)}
        />
        {dispatchType}
      </label>
      <select
        name={`class ${dispatchType}`}
        aria-label={`Class of ${dispatchType}`}
        defaultValue={joinKeys(chosen)}
        onChange={() => setIsChecked(true)}
      >
        <option value="">{standing === "policy" ? wording.classes.join(", or ") : "Unclassified"}</option>
        {chosen.length > 1 && <option value={joinKeys(chosen)}>{`${chosen[0]}, or High Risk`}</option>}
        {classes.map((key) => (
          <option key={key}>{key}</option>
        ))}
      </select>
      <p>
        {counted(calls, "call")} · {suggestion.length > 0 ? "Suggested" : STANDINGS[standing]}
      </p>
    </div>
  );
}
