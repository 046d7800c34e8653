// What the forms of the report have in common. Lengths are in points.
import { sum } from "@/lib/text/numbers";
import { oneLine } from "../draw/lettering";
import { hasStyle, type Block, type Report } from "../model";

/** US Letter. */
export const PAGE = { width: 612, height: 792, side: 63, top: 58, bottom: 64 } as const;
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.side;
export const TEXT_HEIGHT = PAGE.height - PAGE.top - PAGE.bottom;
export const POINTS_PER_PIXEL = 0.75;
/** In pixels. */
export const CHART_WIDTH = TEXT_WIDTH / POINTS_PER_PIXEL;

/** Leaves room on the page for a heading and a title. */
export const TALLEST_CHART = TEXT_HEIGHT - 120;
/** In characters: about four lines. */
const LONGEST_LEAD_IN = 400;

export const MADE_UP = "These figures are made up. They describe no real department.";

export function fullTitle({ department, title, period }: Report): string {
  return oneLine(`${department} · ${title}, ${period}`);
}

/**
 * Whether a page may not end between a block and the next: small print stays with what it qualifies, and a section's
 * few opening lines stay with what they introduce.
 */
export function staysWithNext(blocks: readonly Block[], index: number): boolean {
  const next = blocks[index + 1];
  if (!next) return false;
  if (hasStyle(next, "note") || hasStyle(blocks[index], "headline")) return true;
  const lengths = blocks
    .slice(0, index + 1)
    .map((block) => (block.kind === "paragraph" ? block.text.length : Infinity));
  return sum(lengths) <= LONGEST_LEAD_IN;
}

interface Size {
  width: number;
  height: number;
}

/** As large as fits the room, in its own proportions. */
export function scaledToFit({ width, height }: Size, room: Size): Size {
  const scale = Math.min(room.width / width, room.height / height);
  return { width: width * scale, height: height * scale };
}

export const LOGO_SIZE: Size = { width: 240, height: 110 };
export const PHOTO_SIZE: Size = { width: TEXT_WIDTH, height: 250 };

/** Key figures in rows of three or four, whichever leaves fewer places empty. A pair shares its row. */
export function tileRows<Tile>(tiles: readonly Tile[]): { across: number; rows: Tile[][] } {
  const empty = (across: number): number => (across - (tiles.length % across)) % across;
  const across = tiles.length === 2 ? 2 : empty(4) < empty(3) ? 4 : 3;
  const rows = Array.from({ length: Math.ceil(tiles.length / across) }, (_, row) =>
    tiles.slice(row * across, (row + 1) * across),
  );
  return { across, rows };
}
