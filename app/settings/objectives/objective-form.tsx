"use client";
import { useState, type ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { Objective } from "@/db/settings";
import { KIND_KEYS, KINDS } from "@/lib/codes/kinds";
import { INTERVAL_CHOICES } from "@/lib/stats/questions/objectives/names";
import { formatSeconds } from "@/lib/text/numbers";
import { saveObjectiveForm } from "./actions";

/** Without `objective`, it adds one. */
export function ObjectiveForm({ objective, replacing }: { objective?: Objective; replacing?: string }): ReactNode {
  const [interval, chooseInterval] = useState(objective?.interval ?? "response");
  return (
    <ActionForm action={saveObjectiveForm} className="fields">
      <input type="hidden" name="replacing" value={replacing ?? ""} />
      <label>
        What is timed
        <select
          name="interval"
          value={interval}
          onChange={({ target }) => chooseInterval(target.value as typeof interval)}
        >
          {Object.entries(INTERVAL_CHOICES).map(([key, { name }]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
        <small>It runs {INTERVAL_CHOICES[interval].runs}.</small>
      </label>
      {interval === "force" && (
        <label>
          People needed on scene
          <input name="people" inputMode="numeric" defaultValue={objective?.people ?? ""} />
          <small>This needs each unit’s arrival time, and its crew from the file or from Settings.</small>
        </label>
      )}
      <label>
        Within, in minutes and seconds
        <input
          name="time"
          placeholder="Such as 6:30"
          defaultValue={objective ? formatSeconds(objective.seconds) : ""}
        />
      </label>
      <label>
        On this percentage of calls
        <input name="percent" inputMode="numeric" defaultValue={objective?.percent ?? 90} />
      </label>
      <fieldset className="checks">
        <legend>Kinds of call (leave all unchecked for every kind)</legend>
        {KIND_KEYS.map((kind) => (
          <label key={kind} className="check">
            <input type="checkbox" name="kinds" value={kind} defaultChecked={objective?.kinds.includes(kind)} />
            {KINDS[kind].label}
          </label>
        ))}
      </fieldset>
      <label className="check">
        <input type="checkbox" name="isEmergentOnly" defaultChecked={objective?.isEmergentOnly ?? true} />
        Emergent calls only
      </label>
      <button className="primary">{objective ? "Save the objective" : "Add the objective"}</button>
    </ActionForm>
  );
}
