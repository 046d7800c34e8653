import { shiftDays } from "@/lib/text/calendar";

/** Made-up rows for each day of a span, `perDay` of them, as "date,rest". */
export function daily(from: string, to: string, perDay: number, rest = "321") {
  const rows = [];
  for (let day = from; day <= to; day = shiftDays(day, 1)) rows.push(...Array<string>(perDay).fill(`${day},${rest}`));
  return rows;
}
