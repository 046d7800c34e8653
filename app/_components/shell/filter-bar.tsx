"use client";
import { usePathname, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { DaySpan } from "@/lib/text/calendar";
import { useGo } from "../page/use-go";

export interface KeyControl {
  name: string;
  title: string;
  all: string;
  clears: string[];
  options: { value: string; label: string }[];
}

export interface FilterBarProps {
  /** The filter in force, the page's opening dates included. */
  values: Record<string, string>;
  periods: (DaySpan & { label: string })[];
  menus: KeyControl[];
  /** Parts of the filter that have no menu. */
  chips: { name: string; label: string }[];
  /** The filter's parameters that stand in the address. */
  setNames: string[];
}

type Changes = Record<string, string>;

function cleared(names: string[]): Changes {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** Dates are applied by a button, since a half-typed one is a date too. */
function DateFields({ from, to, apply }: DaySpan & { apply(span: DaySpan): void }): ReactNode {
  const [span, setSpan] = useState({ from, to });
  return (
    <form
      className="dates"
      onSubmit={(event) => {
        event.preventDefault();
        apply(span);
      }}
    >
      <input
        type="date"
        aria-label="First day"
        value={span.from}
        max={span.to || "2999-12-31"}
        onChange={({ target }) => setSpan({ ...span, from: target.value })}
      />
      to
      <input
        type="date"
        aria-label="Last day"
        value={span.to}
        max="2999-12-31"
        onChange={({ target }) => setSpan({ ...span, to: target.value })}
      />
      {(span.from !== from || span.to !== to) && <button className="primary">Apply</button>}
    </form>
  );
}

export function FilterBar({ values, periods, menus, chips, setNames }: FilterBarProps): ReactNode {
  const path = usePathname();
  const search = useSearchParams();
  const { go, loading } = useGo();
  const [isOpen, setIsOpen] = useState(false);
  const { from = "", to = "" } = values;
  const period = periods.find((each) => each.from === from && each.to === to);

  function change(changes: Changes): void {
    const next = new URLSearchParams(search);
    for (const [name, value] of Object.entries({ ...cleared(["after", "before"]), ...changes })) {
      if (value === "") next.delete(name);
      else next.set(name, value);
    }
    go(next.size > 0 ? `${path}?${next}` : path, { scroll: false });
  }
  const changeDates = (span: DaySpan | undefined): void =>
    span && change({ from: span.from, to: span.to, year: "", month: "" });
  const hidden = menus.filter(({ name }) => values[name]).length + Number(Boolean(values["exclude-aid-given"]));

  return (
    <section className="filter-bar" aria-label="Filter" data-open={isOpen}>
      {loading}
      <select
        aria-label="Period"
        value={period?.label ?? ""}
        onChange={({ target }) => changeDates(periods.find(({ label }) => label === target.value))}
      >
        {!period && <option value="">Chosen dates</option>}
        {periods.map(({ label }) => (
          <option key={label}>{label}</option>
        ))}
      </select>
      <button type="button" className="filter-toggle" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Filters{hidden > 0 && ` (${hidden})`}
      </button>
      <div className="filter-rest">
        <DateFields key={from + to} from={from} to={to} apply={changeDates} />
        {menus.map(({ name, title, all, clears, options }) => (
          <select
            key={name}
            aria-label={title}
            className={values[name] ? "is-set" : undefined}
            value={values[name] ?? ""}
            onChange={({ target }) => change({ ...cleared(clears), [name]: target.value })}
          >
            <option value="">{all}</option>
            {options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        ))}
        <label className="check">
          <input
            type="checkbox"
            checked={Boolean(values["exclude-aid-given"])}
            onChange={({ target }) => change({ "exclude-aid-given": target.checked ? "true" : "" })}
          />
          Leave out aid given
        </label>
      </div>
      {chips.map(({ name, label }) => (
        <button
          key={name}
          type="button"
          className="chip"
          aria-label={`Remove the filter ${label}`}
          onClick={() => change({ [name]: "" })}
        >
          {label} ×
        </button>
      ))}
      {setNames.length > 0 && (
        <button type="button" className="plain" onClick={() => change(cleared(setNames))}>
          Clear
        </button>
      )}
    </section>
  );
}
