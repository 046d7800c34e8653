"use client";
import type { ReactNode } from "react";
import { mayLeave } from "../_components/forms/unsaved";
import { useGo } from "../_components/page/use-go";

export interface MenuOption {
  label: string;
  href: string;
  group: string;
}

export function LinkMenu({
  label,
  options,
  current,
}: {
  label: string;
  options: MenuOption[];
  current: string;
}): ReactNode {
  const { go, loading } = useGo();
  return (
    <label className="check">
      {loading}
      {label}
      <select
        value={current}
        onChange={({ target }) =>
          mayLeave() && go(options.find((option) => option.label === target.value)?.href ?? "/report")
        }
      >
        {!options.some((option) => option.label === current) && <option>{current}</option>}
        {[...new Set(options.map(({ group }) => group))].map((group) => (
          <optgroup key={group} label={group}>
            {options
              .filter((option) => option.group === group)
              .map((option) => (
                <option key={option.label}>{option.label}</option>
              ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

export function PrintButton(): ReactNode {
  return (
    <button type="button" onClick={() => window.print()}>
      Print
    </button>
  );
}
