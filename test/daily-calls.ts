import { shiftDays } from "@/lib/text/calendar";

/** Made-up rows for each day of a span, `perDay` of them, as "date,rest". */
export function daily(from: string, to: string, perDay: number, rest = "321") {
  const rows = [];
  for (let day = from; day <= to; day = shiftDays(day, 1)) rows.push(...Array<string>(perDay).fill(`${day},${rest}`));
  return rows;
}

/** `count` made-up rows, `step` days apart, as "date,rest". */
export function everyFewDays(from: string, step: number, count: number, rest: string) {
  return Array.from({ length: count }, (_, index) => `${shiftDays(from, Math.floor(index * step))},${rest}`);
}
