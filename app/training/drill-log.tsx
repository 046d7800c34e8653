import type { ReactNode } from "react";
import type { Drill } from "@/db/training-log";
import { findTopic, TOPICS } from "@/lib/codes/topics";
import { labelOf } from "@/lib/stats/query/dimensions";
import { formatDay, today } from "@/lib/text/calendar";
import { ActionForm } from "../_components/forms/action-form";
import { addDrill, dropDrill } from "./actions";

const RECENT = 5;

function DrillList({ drills }: { drills: Drill[] }): ReactNode {
  return (
    <ul className="drills">
      {drills.map(({ id, topic, date, shift }) => {
        const words = `${findTopic(topic)?.label ?? topic}, ${formatDay(date)}, ${shift === null ? "all shifts" : labelOf("shift", shift)}`;
        return (
          <li key={id}>
            <ActionForm action={dropDrill} className="inline" confirm={`Remove this drill? ${words}`}>
              <input type="hidden" name="id" value={id} />
              {words}
              <button className="plain" aria-label={`Remove ${words}`}>
                Remove
              </button>
            </ActionForm>
          </li>
        );
      })}
    </ul>
  );
}

export function DrillLog({ drills, shifts }: { drills: Drill[]; shifts: string[] }): ReactNode {
  return (
    <section className="panel" aria-label="Drills">
      <h2>Log a drill</h2>
      <p>
        A topic that every shift has drilled in the last six months leaves the top of the list. A drill also ticks off
        the plan.
      </p>
      <ActionForm action={addDrill} className="fields">
        <label>
          Topic
          <select name="topic" required defaultValue="">
            <option value="" disabled>
              Choose…
            </option>
            {TOPICS.toSorted((left, right) => left.label.localeCompare(right.label)).map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Date
          <input type="date" name="date" required defaultValue={today()} />
        </label>
        <label>
          Shift that drilled
          {shifts.length > 0 ? (
            <select name="shift">
              <option value="">All shifts</option>
              {shifts.map((shift) => (
                <option key={shift} value={shift}>
                  {labelOf("shift", shift)}
                </option>
              ))}
            </select>
          ) : (
            <input name="shift" placeholder="All shifts" maxLength={40} />
          )}
        </label>
        <button className="primary">Log the drill</button>
      </ActionForm>
      {drills.length > 0 && <h3>Drills held</h3>}
      <DrillList drills={drills.slice(0, RECENT)} />
      {drills.length > RECENT && (
        <details>
          <summary>{drills.length - RECENT} earlier</summary>
          <DrillList drills={drills.slice(RECENT)} />
        </details>
      )}
    </section>
  );
}
