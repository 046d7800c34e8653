// How many calls of a department were running as each one began.
import { NO_NUMBER, type PassingRows } from "@/db/packs";
import { DAY_SECONDS, dayNumberOf } from "@/lib/text/calendar";

/**
 * For each month, by row, counting the call itself. Zero for a record whose running time is not known or not credible:
 * a call left open for a day would overlap every other. Of two that begin together, the one stored first is the earlier.
 */
export function runningAtOnce(months: PassingRows[]): Int32Array[] {
  /** By department, when its running calls end, the soonest last. */
  const running = new Map<unknown, number[]>();
  return months.map(({ pack, rows }) => {
    const counts = new Int32Array(pack.records);
    const [dates, departments, calls] = [pack.column("date"), pack.column("department"), pack.column("calls")];
    const [ids, seconds, durations] = [
      pack.numbers("id"),
      pack.numbers("second_of_day"),
      pack.numbers("duration_seconds"),
    ];
    const days = dates.keys.map((date) => dayNumberOf(String(date)) * DAY_SECONDS);
    const startOf = (row: number): number => (days[dates.codes[row] ?? 0] ?? 0) + (seconds[row] ?? 0);
    const endsOf = departments.keys.map((key) => running.get(key) ?? (running.set(key, []).get(key) as number[]));
    const timed: number[] = [];
    for (const row of rows) {
      const duration = durations[row] ?? 0;
      if (calls.keys[calls.codes[row] ?? 0] && seconds[row] !== NO_NUMBER && duration > 0 && duration < DAY_SECONDS)
        timed.push(row);
    }
    for (const row of timed.sort(
      (left, right) => startOf(left) - startOf(right) || (ids[left] ?? 0) - (ids[right] ?? 0),
    )) {
      const [start, ends] = [startOf(row), endsOf[departments.codes[row] ?? 0] ?? []];
      while ((ends.at(-1) ?? Infinity) <= start) ends.pop();
      const end = start + (durations[row] ?? 0);
      let at = ends.length;
      for (; at > 0 && (ends[at - 1] ?? 0) < end; at--) ends[at] = ends[at - 1] ?? 0;
      ends[at] = end;
      counts[row] = ends.length;
    }
    return counts;
  });
}
