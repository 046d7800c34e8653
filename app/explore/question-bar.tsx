"use client";
import { useState, type ReactNode } from "react";
import type { DaySpan } from "@/lib/text/calendar";
import { DateFields } from "../_components/forms/date-fields";
import { GroupedSelect, type GroupedOption } from "../_components/forms/grouped-select";
import { useParameters } from "../_components/page/use-parameters";

interface QuestionBarProps {
  measures: GroupedOption[];
  dimensions: GroupedOption[];
  periods: GroupedOption[];
  /** The dimension that is shown where the address names none. */
  usualBy: string;
  /** The other dates, or those to start from. */
  other: DaySpan;
}

const TYPED = "typed";

/** The question, as one sentence of menus. */
export function QuestionBar({ measures, dimensions, periods, usualBy, other }: QuestionBarProps): ReactNode {
  const { search, change, loading } = useParameters();
  const [wantsFields, setWantsFields] = useState(false);
  const [by, split, against] = [search.get("by") ?? usualBy, search.get("split") ?? "", search.get("against") ?? ""];
  const comparisons = [
    { value: "", label: "Nothing" },
    { value: "year-before", label: "A year earlier" },
    { value: "previous", label: "The period just before" },
    { value: TYPED, label: "Other dates…" },
    ...periods,
  ];
  const isTyped = against !== "" && (wantsFields || !comparisons.some(({ value }) => value === against));
  const changeDates = ({ from, to }: DaySpan): void => change({ against: `${from}..${to}` });
  return (
    <section className="question" aria-label="Question">
      {loading}
      <label>
        Show
        <GroupedSelect
          label="Show"
          value={search.get("measure") ?? "calls"}
          options={measures}
          onChange={(measure) => change({ measure })}
        />
      </label>
      <label>
        By
        <GroupedSelect
          label="By"
          value={by}
          options={dimensions}
          onChange={(value) => change({ by: value, split: value === split ? by : split, chart: "" })}
        />
      </label>
      <label>
        Split by
        <GroupedSelect
          label="Split by"
          value={split}
          options={[{ value: "", label: "Nothing" }, ...dimensions.filter(({ value }) => value !== by)]}
          onChange={(value) => change({ split: value })}
        />
      </label>
      <label>
        Compare with
        <GroupedSelect
          label="Compare with"
          value={isTyped ? TYPED : against}
          options={comparisons}
          onChange={(value) => {
            setWantsFields(value === TYPED);
            if (value === TYPED) changeDates(other);
            else change({ against: value });
          }}
        />
      </label>
      {isTyped && <DateFields {...other} suffix=" to compare with" apply={changeDates} />}
    </section>
  );
}
