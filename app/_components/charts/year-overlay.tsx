"use client";
import type { ReactNode } from "react";
import { Legend, Line, LineChart, Tooltip, XAxis } from "recharts";
import { formatCount } from "@/lib/text/numbers";
import { useGo } from "../page/use-go";
import { FILLING } from "./metrics";
import { CountAxis, Tip } from "./parts";

interface YearOverlayProps {
  months: string[];
  /** Newest first. A value is null where the month is not whole. */
  years: { label: string; values: (number | null)[]; hrefs: (string | null)[] }[];
  color: string;
}

/** Each year has its own dashes, so that color is not the only way to tell them apart. */
const DASHES = [undefined, undefined, "7 3", "2 3", "10 3 2 3"];

export function YearOverlay({ months, years, color }: YearOverlayProps): ReactNode {
  const { go, loading } = useGo();
  const data = months.map((month, index) => ({ month, ...years.map(({ values }) => values[index]) }));
  const tipOf = (month: string): ReactNode => (
    <Tip
      title={month}
      lines={years.map(({ label, values }) => `${label}: ${formatCount(values[months.indexOf(month)] ?? null)}`)}
    />
  );
  return (
    <>
      {loading}
      <LineChart
        {...FILLING}
        className="clickable"
        data={data}
        margin={{ top: 10, right: 8, bottom: 0, left: 0 }}
        onClick={({ activeIndex }) => {
          const href = years.map(({ hrefs }) => hrefs[Number(activeIndex ?? -1)]).find(Boolean);
          if (href) go(href);
        }}
      >
        <CountAxis values={years.flatMap(({ values }) => values)} />
        <XAxis dataKey="month" scale="band" stroke="var(--rule-strong)" minTickGap={4} />
        <Tooltip
          isAnimationActive={false}
          filterNull={false}
          content={({ label }) => label !== undefined && tipOf(String(label))}
        />
        <Legend iconType="plainline" iconSize={24} itemSorter="value" labelStyle={{ color: "var(--ink)" }} />
        {years.map(({ label }, age) => (
          <Line
            key={label}
            dataKey={String(age)}
            name={label}
            isAnimationActive={false}
            stroke={age === 0 ? color : age === 1 ? "var(--ink)" : "var(--soft)"}
            strokeWidth={age === 0 ? 3 : 1.2}
            strokeDasharray={DASHES[age]}
            dot={{ r: age === 0 ? 3 : 1.2, strokeDasharray: "none", fill: age === 0 ? color : "var(--soft)" }}
            activeDot={false}
          />
        ))}
      </LineChart>
    </>
  );
}
