"use client";
import type { ReactNode } from "react";

export interface GroupedOption {
  value: string;
  label: string;
  /** Options with none stand first. */
  group?: string;
}

interface GroupedSelectProps {
  label: string;
  value: string;
  options: GroupedOption[];
  onChange(value: string): void;
}

export function GroupedSelect({ label, value, options, onChange }: GroupedSelectProps): ReactNode {
  const groups = [...new Set(options.flatMap(({ group }) => group ?? []))];
  const optionsIn = (group: string | undefined): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {optionsIn(undefined)}
      {groups.map((group) => (
        <optgroup key={group} label={group}>
          {optionsIn(group)}
        </optgroup>
      ))}
    </select>
  );
}
