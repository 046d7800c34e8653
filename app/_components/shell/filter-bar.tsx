"use client";
import { useState, type ReactNode } from "react";
import type { SavedView } from "@/db/saved-views";
import type { DaySpan } from "@/lib/text/calendar";
import { DateFields } from "../forms/date-fields";
import { GroupedSelect, type GroupedOption } from "../forms/grouped-select";
import { useParameters, type Changes } from "../page/use-parameters";
import { DimensionList, KeyList, type Chooser, type KeyControl } from "./key-list";
import { Menu } from "./menu";
import { SavedViews } from "./saved-views";

export interface FilterBarProps {
  /** The filter in force, with its dates written out. */
  values: Record<string, string>;
  isDemo: boolean;
  /** A value is a name for the parameter `dates`, or two days joined by "..". */
  periods: GroupedOption[];
  /** Empty where the dates are none of those. */
  period: string;
  /** `summary` says what is chosen. */
  menus: (KeyControl & { summary: string })[];
  /** Parts of the filter that have no menu. */
  chips: { name: string; label: string }[];
  /** The filter's parameters that stand in the address. */
  setNames: string[];
  hasAidGiven: boolean;
  savedViews: SavedView[];
}

function cleared(names: string[]): Changes {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

const NO_DATES = cleared(["dates", "from", "to", "year", "month", "week", "day"]);

export function FilterBar(props: FilterBarProps): ReactNode {
  const { values, isDemo, periods, period, menus, chips, setNames } = props;
  const { search, change, loading } = useParameters();
  const [isOpen, setIsOpen] = useState(false);
  const { from = "", to = "" } = values;
  const changeDates = (span: DaySpan): void => change({ ...NO_DATES, ...span });
  function changePeriod(value: string): void {
    const [first = "", last] = value.split("..");
    if (last) changeDates({ from: first, to: last });
    else if (first) change({ ...NO_DATES, dates: first });
  }
  const chooser: Chooser = {
    values,
    isDemo,
    choose: ({ name, clears }, keys) => change({ ...cleared(clears), [name]: keys }),
  };
  const hidden = menus.filter(({ name }) => values[name]).length + Number(Boolean(values["exclude-aid-given"]));

  return (
    <section className="filter-bar" aria-label="Filter" data-open={isOpen}>
      {loading}
      <GroupedSelect
        label="Period"
        value={period}
        options={period ? periods : [{ value: "", label: "Chosen dates" }, ...periods]}
        onChange={changePeriod}
      />
      <button type="button" className="filter-toggle" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Filters{hidden > 0 && ` (${hidden})`}
      </button>
      <div className="filter-rest">
        <DateFields from={from} to={to} apply={changeDates} />
        {menus.map(({ summary, ...control }) => (
          <Menu key={control.name} label={control.title} summary={summary} isSet={Boolean(values[control.name])}>
            <KeyList control={control} {...chooser} />
          </Menu>
        ))}
        <Menu summary="More filters">
          {props.hasAidGiven && (
            <label className="check">
              <input
                type="checkbox"
                checked={search.has("exclude-aid-given")}
                onChange={({ target }) => change({ "exclude-aid-given": target.checked ? "true" : "" })}
              />
              Leave out aid given
            </label>
          )}
          <DimensionList {...chooser} />
        </Menu>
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
      <SavedViews views={props.savedViews} />
    </section>
  );
}
