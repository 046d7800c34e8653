/** From 0 to 1, and 0 of no values. */
export function shareThat(values: string[], fits: (value: string) => boolean): number {
  return values.filter(fits).length / Math.max(1, values.length);
}
