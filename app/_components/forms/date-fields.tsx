"use client";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { DaySpan } from "@/lib/text/calendar";

/** Long enough to type the next digit, since a half-typed date is a date too. */
const PAUSE_MS = 900;

interface DateFieldsProps extends DaySpan {
  /** Tells these fields from another pair: "First day to compare with". */
  suffix?: string;
  apply(span: DaySpan): void;
}

interface Typed extends DaySpan {
  /** The page's dates while these were typed. */
  over: string;
  /** Dates that were applied and have not yet come back. */
  sent: string[];
}

/** Two dates that apply by themselves, once both are whole and in order. */
export function DateFields({ from, to, suffix = "", apply }: DateFieldsProps): ReactNode {
  const [typed, setTyped] = useState<Typed | null>(null);
  // What was typed gives way once the page has other dates, unless those were typed here a moment ago.
  if (typed && typed.over !== from + to) {
    const at = typed.sent.indexOf(from + to);
    setTyped(at < 0 ? null : { ...typed, over: from + to, sent: typed.sent.slice(at + 1) });
  }
  const span = typed ?? { from, to };
  const isWhole = [span.from, span.to].every((day) => /^(19|2\d)\d\d-/.test(day));
  const isBackward = isWhole && span.from > span.to;
  const isDue = isWhole && !isBackward && (span.from !== from || span.to !== to);
  const applyTyped = useEffectEvent(() => {
    setTyped(typed && { ...typed, sent: [...typed.sent, span.from + span.to] });
    apply({ from: span.from, to: span.to });
  });
  useEffect(() => {
    const timer = isDue ? setTimeout(() => applyTyped(), PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isDue, span.from, span.to]);
  const field = (end: keyof DaySpan, label: string): ReactNode => (
    <input
      type="date"
      aria-label={label + suffix}
      value={span[end]}
      max="2999-12-31"
      onChange={({ target }) => setTyped({ sent: [], ...span, [end]: target.value, over: from + to })}
    />
  );
  return (
    <span className="dates">
      {field("from", "First day")}
      to
      {field("to", "Last day")}
      <span role="status" className="outcome fault">
        {isBackward && "The first day is after the last."}
      </span>
    </span>
  );
}
