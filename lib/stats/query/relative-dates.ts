// Dates that move with the records, such as "the last 30 days". They run back from the latest record, not from today.
import { earlierOf, laterOf, shiftMonth, spanOfMonths, today, type DaySpan } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted } from "@/lib/text/words";
import type { Coverage } from "./coverage";
import { RELATIVE_DATES, RELATIVE_NAMES, type RelativeName } from "./named-spans";

/** A record dated in the future, or far from the others, does not move it. Null with no records. */
export function latestDay({ usual: { spans } }: Coverage): string | null {
  const last = spans.findLast(({ from }) => from <= today());
  return last ? earlierOf(last.to, today()) : (spans.at(-1)?.to ?? null);
}

export function relativeSpan(name: RelativeName, coverage: Coverage, fiscalYearStart = 1): DaySpan | null {
  const [first, last] = [coverage.spans[0]?.from, name === "all" ? coverage.spans.at(-1)?.to : latestDay(coverage)];
  return first && last ? RELATIVE_DATES[name].of({ first, last, fiscalYearStart }) : null;
}

/** Where pages open: the latest twelve months, or all the records where they fill no more months than that. */
export function openingSpan(coverage: Coverage): DaySpan | null {
  const [year, first] = [relativeSpan("latest-12-months", coverage), coverage.usual.spans[0]?.from];
  if (!year || !first) return null;
  return { from: coverage.usual.months.length <= 12 ? first : laterOf(first, year.from), to: year.to };
}

/** The filter on the dates that `name` stands for today. */
export function withRelativeDates<Filter extends Partial<DaySpan>>(
  filter: Filter,
  name: string,
  coverage: Coverage,
  fiscalYearStart: number,
): Filter {
  const known = RELATIVE_NAMES.find((each) => each === name);
  if (!known) throw new Refusal(`“dates” cannot be ${quoted(name)}. It takes ${listOf(RELATIVE_NAMES, "or")}.`);
  if (filter.from ?? filter.to) throw new Refusal("Give either “dates” or “from” and “to”, not both.");
  return { ...filter, ...relativeSpan(known, coverage, fiscalYearStart) };
}

const SEASONS = ["Winter", "Spring", "Summer", "Fall"];

/** The latest seasons that have records, newest first. Winter is December to February. */
export function seasonsIn({ usual: { months } }: Coverage, most = 8): (DaySpan & { label: string })[] {
  const starts = new Set(months.map((month) => shiftMonth(month, -(Number(month.slice(5)) % 3))));
  return [...starts]
    .reverse()
    .slice(0, most)
    .map((start) => {
      const [year, index] = [Number(start.slice(0, 4)), (Number(start.slice(5)) / 3) % 4];
      const years = index === 0 ? `${year}–${String(year + 1).slice(2)}` : String(year);
      return { label: `${SEASONS[index]} ${years}`, ...spanOfMonths(start, shiftMonth(start, 2)) };
    });
}
