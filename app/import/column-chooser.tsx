"use client";
import { useState, type ReactNode } from "react";
import { FIELD_NAMES, FIELDS, type Field } from "@/lib/import/record/inputs";
import type { ColumnChoices, TablePreview } from "@/lib/import/source";

const FIRST: Field[] = ["number", "date", "alarm", "type", "dispatch-type", "property", "arrival", "cleared"];
/** A file needs one field of each list. The first stands for the rest. */
const NEEDED: Field[][] = [
  ["alarm", "date", "alarm-date"],
  ["type", "type-title", "neris-type", "dispatch-type"],
];
const ORDER = [...FIRST, ...FIELD_NAMES.filter((field) => !FIRST.includes(field))];

interface ColumnChooserProps {
  table: TablePreview;
  /** What the user has chosen so far. The rest is as the import found it. */
  choices: ColumnChoices;
  isLocked: boolean;
  onChoose(field: Field, choice: string): void;
}

export function ColumnChooser({ table, choices, isLocked, onChoose }: ColumnChooserProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const choiceOf = (field: Field): string =>
    choices[field] ?? (table.chosen[field] === undefined ? "" : `#${table.chosen[field] + 1}`);
  const isNeeded = (field: Field): boolean => NEEDED.some((any) => any[0] === field && !any.some(choiceOf));
  const fields = ORDER.filter(
    (field) => showsAll || !FIELDS[field].isRare || choiceOf(field) !== "" || field in choices,
  );
  return (
    <>
      <div className="columns">
        {fields.map((field) => {
          const examples =
            choiceOf(field) === `#${(table.chosen[field] ?? NaN) + 1}` ? table.examples[field] : undefined;
          return (
            <div key={field}>
              <label>
                <span>{FIELDS[field].label}</span>
                <select
                  aria-label={FIELDS[field].label}
                  value={choiceOf(field)}
                  disabled={isLocked}
                  className={choiceOf(field) ? undefined : isNeeded(field) ? "is-needed" : "is-empty"}
                  onChange={({ target }) => onChoose(field, target.value)}
                >
                  <option value="">{isNeeded(field) ? "Choose a column" : "No column"}</option>
                  {table.columns.map(({ name, examples: [example] }, index) => (
                    <option key={index} value={`#${index + 1}`}>
                      {example ? `${name} (${example.slice(0, 24)})` : name}
                    </option>
                  ))}
                </select>
              </label>
              <p>
                {examples &&
                  (examples
                    .map(({ written, understood, isUnderstood }) =>
                      isUnderstood ? understood : `${written} ${understood}`,
                    )
                    .join("  ·  ") ||
                    "Empty")}
              </p>
            </div>
          );
        })}
      </div>
      <button type="button" className="plain" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
        {showsAll ? "Show fewer fields" : "Show every field"}
      </button>
    </>
  );
}
