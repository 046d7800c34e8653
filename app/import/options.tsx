"use client";
import type { ReactNode } from "react";
import type { ImportOptions } from "@/lib/import/source";
import { TimeZoneOptions } from "../_components/forms/time-zone-options";

type TextOption = "department" | "only" | "sheet";

interface OptionsProps {
  options: ImportOptions;
  /** Offered only while the store has no zone. */
  timeZone: string | null;
  isOpen: boolean;
  isLocked: boolean;
  onChange(changes: ImportOptions): void;
}

export function Options({ options, timeZone, isOpen, isLocked, onChange }: OptionsProps): ReactNode {
  const apply = (name: TextOption, { value }: HTMLInputElement): void => {
    if (value.trim() !== (options[name] ?? "")) onChange({ [name]: value.trim() });
  };
  const textField = (name: TextOption, label: string, hint: string): ReactNode => (
    <label>
      {label}
      <input
        defaultValue={options[name]}
        maxLength={120}
        onBlur={({ target }) => apply(name, target)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && apply(name, currentTarget)}
      />
      <small>{hint}</small>
    </label>
  );
  return (
    <details open={isOpen}>
      <summary>Options</summary>
      <fieldset className="fields across" disabled={isLocked}>
        {timeZone && (
          <label>
            The department’s time zone
            <select
              value={options.timeZone ?? timeZone}
              onChange={({ target }) => onChange({ timeZone: target.value })}
            >
              <TimeZoneOptions current={timeZone} />
            </select>
          </label>
        )}
        <label>
          A date such as 03/04/2025 is
          <select
            value={options.dateOrder ?? ""}
            onChange={({ target }) =>
              onChange({ dateOrder: (target.value || undefined) as ImportOptions["dateOrder"] })
            }
          >
            <option value="">Let Runsheet work it out</option>
            <option value="month-first">March 4</option>
            <option value="day-first">April 3</option>
          </select>
        </label>
        <label>
          Times in the file are
          <select
            value={options.times ?? ""}
            onChange={({ target }) => onChange({ times: (target.value || undefined) as ImportOptions["times"] })}
          >
            <option value="">Let Runsheet work it out</option>
            <option value="local">Local, whatever they say</option>
            <option value="utc">UTC</option>
          </select>
        </label>
        {textField(
          "only",
          "Take only one department",
          "For a state or national file: your state and FDID, such as TN-26161.",
        )}
        {textField("department", "Department name", "Used for every record, whatever the file says.")}
        {textField("sheet", "Sheet", "For an Excel file: the name of the one sheet to read.")}
      </fieldset>
    </details>
  );
}
