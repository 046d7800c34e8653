/** Round steps from zero to just past `largest`, in no more than `most` steps. Counts never get a fraction. */
export function countTicks(largest: number, most = 5): number[] {
  const rough = Math.max(1, largest / most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step =
    [1, 2, 2.5, 5, 10].map((factor) => factor * power).find((each) => each >= rough && Number.isInteger(each)) ??
    power * 10;
  return Array.from({ length: Math.max(1, Math.ceil(largest / step)) + 1 }, (_, index) => index * step);
}
