// Breaking a run of strips into pages. Lengths are in points.
import { sum } from "@/lib/text/numbers";
import type { Shape } from "../../draw/shapes";

/** A band across the page that is never split: a line of text, a table's row, a chart. */
export interface Strip {
  height: number;
  /** From the strip's own top left. */
  shapes: Shape[];
  /** Set at the left, as tall as the strip. */
  jpeg?: Uint8Array;
  /** What the shapes are multiplied by. */
  scale?: number;
  /** Dropped at the top of a page. */
  spaceBefore?: number;
  keepsWithNext?: boolean;
  startsPage?: boolean;
  /** Set above this strip when it is the first on a page. */
  carriedOver?: Strip[];
  /** The position of the section that begins here. */
  begins?: number;
  /** The position of the section that a click here leads to. */
  leadsTo?: number;
}

export interface Placed {
  strip: Strip;
  top: number;
}

/** The spaces between blocks give this much to fit one more on a page, or to fill a page that has been left short. */
const TIGHTEST = 0.7;
const LOOSEST = 1.7;
/** Smaller spaces, such as those inside a block, never give. */
const LEAST_GIVING = 12;

function spacesOf(page: Strip[]): number[] {
  return page.map(({ spaceBefore = 0 }, index) => (index === 0 ? 0 : spaceBefore));
}

function heightOf(page: Strip[], stretch: number): number {
  return (
    sum(page.map(({ height }) => height)) +
    sum(spacesOf(page).map((space) => (space < LEAST_GIVING ? space : space * stretch)))
  );
}

function unbrokenRuns(strips: Strip[]): Strip[][] {
  const runs: Strip[][] = [];
  for (const strip of strips) {
    const run = runs.at(-1);
    if (run?.at(-1)?.keepsWithNext && !strip.startsPage) run.push(strip);
    else runs.push([strip]);
  }
  return runs;
}

function placed(page: Strip[], height: number, loosest: number): Placed[] {
  const giving = heightOf(page, 1) - heightOf(page, 0);
  const stretch = giving > 0 ? Math.min(loosest, (height - heightOf(page, 0)) / giving) : 1;
  return page.map((strip, index) => ({ strip, top: heightOf(page.slice(0, index + 1), stretch) - strip.height }));
}

/** Strips that keep together share a page, unless they are more than any page holds. */
export function paginate(strips: Strip[], height: number): Placed[][] {
  const fits = (page: Strip[]): boolean => heightOf(page, TIGHTEST) <= height;
  const opening = (run: Strip[]): Strip[] => [...(run[0]?.carriedOver ?? []), ...run];
  const pages: Strip[][] = [];
  for (const run of unbrokenRuns(strips).flatMap((whole) =>
    fits(opening(whole)) ? [whole] : whole.map((strip) => [strip]),
  )) {
    const page = pages.at(-1);
    if (page && !run[0]?.startsPage && fits([...page, ...run])) page.push(...run);
    else pages.push(opening(run));
  }
  return pages.map((page, index) => {
    const next = pages[index + 1]?.[0];
    return placed(page, height, next && !next.startsPage ? LOOSEST : 1);
  });
}

/** The same strips, with `change` made to the first. */
export function headed([first, ...rest]: Strip[], change: Partial<Strip>): Strip[] {
  return first ? [{ ...first, ...change }, ...rest] : [];
}

/** The same strips, kept with each other and with whatever follows. */
export function keptTogether(strips: Strip[]): Strip[] {
  return strips.map((strip) => ({ ...strip, keepsWithNext: true }));
}
