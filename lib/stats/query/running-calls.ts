// How many calls of a department were running as each one began.
import { keptRows, NO_NUMBER, type PassingRows } from "@/db/packs";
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
    const isCall = calls.keys.map(Boolean);
    const timed = keptRows(rows, (row) => {
      const duration = durations[row] ?? 0;
      return (
        isCall[calls.codes[row] ?? 0] === true && seconds[row] !== NO_NUMBER && duration > 0 && duration < DAY_SECONDS
      );
    });
    const order = (left: number, right: number): number =>
      startOf(left) - startOf(right) || (ids[left] ?? 0) - (ids[right] ?? 0);
    // A pack is nearly always in this order already.
    for (let at = 1; at < timed.length; at++) if (order(timed[at - 1] ?? 0, timed[at] ?? 0) > 0) timed.sort(order);
    for (let index = 0; index < timed.length; index++) {
      const row = timed[index] ?? 0;
      const start = startOf(row);
      const ends = endsOf[departments.codes[row] ?? 0] ?? [];
      while (ends.length > 0 && (ends[ends.length - 1] ?? 0) <= start) ends.pop();
      const end = start + (durations[row] ?? 0);
      let at = ends.length;
      for (; at > 0 && (ends[at - 1] ?? 0) < end; at--) ends[at] = ends[at - 1] ?? 0;
      ends[at] = end;
      counts[row] = ends.length;
    }
    return counts;
  });
}
