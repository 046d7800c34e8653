// The times for which one unit was on calls.
const HOUR = 3600;

export class Stints {
  /** For each, in order: its start in seconds since the epoch, its end, and what the wall clock is ahead of those. */
  private readonly values: number[] = [];

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  /** It is quick where they come nearly in order. */
  add(start: number, seconds: number, offset: number): void {
    const { values } = this;
    let at = values.length;
    while (at > 0 && (values[at - 3] ?? 0) > start) at -= 3;
    if (at === values.length) values.push(start, start + seconds, offset);
    else values.splice(at, 0, start, start + seconds, offset);
  }

  /**
   * The seconds in each hour of the day that some stint covers. Where stints overlap, the time counts once.
   * `counts` is asked of each hour on the wall clock, numbered from the epoch.
   */
  secondsByHour(counts?: (hour: number) => boolean): number[] {
    const [hours, { values }] = [Array<number>(24).fill(0), this];
    let busyUntil = -Infinity;
    for (let each = 0; each < values.length; each += 3) {
      const end = values[each + 1] ?? 0;
      const offset = values[each + 2] ?? 0;
      for (let at = Math.max(values[each] ?? 0, busyUntil) + offset; at < end + offset;) {
        const hour = Math.floor(at / HOUR);
        const next = Math.min(end + offset, (hour + 1) * HOUR);
        const ofDay = hour - 24 * Math.floor(hour / 24);
        if (!counts || counts(hour)) hours[ofDay] = (hours[ofDay] ?? 0) + next - at;
        at = next;
      }
      busyUntil = Math.max(busyUntil, end);
    }
    return hours;
  }
}
