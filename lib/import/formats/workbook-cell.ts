import { DAY_SECONDS } from "@/lib/text/calendar";
/** Excel's built-in number formats that show a date or a time. */
export function isBuiltInDateFormat(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

export function isDateFormat(code: string): boolean {
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|\\.|\[(?!h+\])[^\]]*\]|General/gi, ""));
}

export const DAYS_FROM_1900_TO_1904 = 1462;
export const SERIAL_OF_1970 = 25569;

/** A workbook's date as ISO text, or as a time of day where it has no day. */
export function serialText(serial: number, countsFrom1904: boolean): string {
  const days = serial + (countsFrom1904 && serial >= 1 ? DAYS_FROM_1900_TO_1904 : 0);
  const moment = new Date(Math.round((days - SERIAL_OF_1970) * DAY_SECONDS) * 1000);
  if (Number.isNaN(moment.getTime())) return String(serial);
  const iso = moment.toISOString();
  return serial < 1 ? iso.slice(11, 19) : iso.slice(0, 19);
}

/** A number as text, without the noise of binary fractions, and with the leading zeros that its format shows. */
export function numberText(value: number, format: string | undefined): string {
  const text = String(Number(value.toPrecision(15)));
  return format && /^0+$/.test(format) && /^\d+$/.test(text) ? text.padStart(format.length, "0") : text;
}
