// Cuts spans of days into the whole years and months that a roll-up holds, and what is left over.
import { monthOf, shiftDays, shiftMonth, spanOfMonths, type DaySpan } from "@/lib/text/calendar";

/** Splits runs of months into runs of whole years, as "YYYY" at both ends, and the months left over. */
export function splitAtYears(runs: DaySpan[]): { years: DaySpan[]; months: DaySpan[] } {
  const years: DaySpan[] = [];
  const months: DaySpan[] = [];
  for (const { from, to } of runs) {
    const first = Number(from.slice(0, 4)) + Number(!from.endsWith("-01"));
    const last = Number(to.slice(0, 4)) - Number(!to.endsWith("-12"));
    if (first > last) {
      months.push({ from, to });
      continue;
    }
    years.push({ from: String(first), to: String(last) });
    if (!from.endsWith("-01")) months.push({ from, to: `${from.slice(0, 4)}-12` });
    if (!to.endsWith("-12")) months.push({ from: `${to.slice(0, 4)}-01`, to });
  }
  return { years, months };
}

/** Splits spans into runs of whole months, as "YYYY-MM" at both ends, and the days left over. */
export function splitAtMonths(spans: DaySpan[]): { months: DaySpan[]; days: DaySpan[] } {
  const months: DaySpan[] = [];
  const days: DaySpan[] = [];
  for (const { from, to } of spans) {
    const first = shiftMonth(monthOf(shiftDays(from, -1)), 1);
    const last = shiftMonth(monthOf(shiftDays(to, 1)), -1);
    if (first > last) {
      days.push({ from, to });
      continue;
    }
    const whole = spanOfMonths(first, last);
    months.push({ from: first, to: last });
    if (from < whole.from) days.push({ from, to: shiftDays(whole.from, -1) });
    if (to > whole.to) days.push({ from: shiftDays(whole.to, 1), to });
  }
  return { months, days };
}
