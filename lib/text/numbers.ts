import { lazy } from "./lazy";

const WHOLE = lazy(() => new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 }));
const TENTHS = lazy(() => new Intl.NumberFormat("en-US", { maximumFractionDigits: 1 }));
const BRIEF = lazy(() => new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 }));

/** Stands where there is no figure. Never a zero. */
export const NO_FIGURE = "–";

export function formatCount(count: number | null): string {
  return count === null ? NO_FIGURE : WHOLE().format(count);
}

/** A rate or an average: whole from 20 up, and never rounded down to nothing. */
export function formatRate(rate: number | null): string {
  if (rate === null) return NO_FIGURE;
  if (rate > 0 && rate < 0.05) return "<0.1";
  return Math.abs(rate) < 20 ? TENTHS().format(rate) : WHOLE().format(rate);
}

/** Always with its tenths, so that a column of them lines up. */
export function formatAverage(average: number | null): string {
  return average === null ? NO_FIGURE : average.toFixed(1);
}

export function formatDollars(dollars: number | null): string {
  return dollars === null ? NO_FIGURE : `$${WHOLE().format(dollars)}`;
}

export function formatDollarsBriefly(dollars: number): string {
  return `$${BRIEF().format(dollars)}`;
}

/** A fraction as a percentage that says neither 0% nor 100% unless it is so. */
export function formatShare(share: number | null): string {
  if (share === null || !Number.isFinite(share)) return NO_FIGURE;
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share < 1 && share > 0.999) return ">99.9%";
  // Response times are judged at 90%, so a share just under that never rounds up to it.
  if (share >= 0.895 && share < 0.9) return `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;
  const needsTenths = (share > 0 && share < 0.0995) || (share > 0.99 && share < 1);
  return `${needsTenths ? (share * 100).toFixed(1) : WHOLE().format(share * 100)}%`;
}

/** Minutes and seconds, as 4:05. */
export function formatSeconds(seconds: number | null): string {
  if (seconds === null) return NO_FIGURE;
  const whole = Math.round(Math.abs(seconds));
  return `${seconds < 0 ? "−" : ""}${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

export function formatBytes(bytes: number): string {
  if (bytes >= 1e9) return `${TENTHS().format(bytes / 1e9)} GB`;
  return bytes >= 1e6 ? `${TENTHS().format(bytes / 1e6)} MB` : `${WHOLE().format(Math.ceil(bytes / 1e3))} kB`;
}

/** A count with its noun: "1 call", "1,200 calls". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function shareOf(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
