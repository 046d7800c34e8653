// What every slide shares. Lengths are in inches.
import type PptxGenJS from "pptxgenjs";
import { estimateWidth, oneLine, wrap } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";

export interface Room {
  x: number;
  y: number;
  w: number;
  h: number;
}

export const SLIDE = { left: 0.6, width: 12.13, top: 1.7, bottom: 6.8 };
export const SANS = "Calibri";
export const SERIF = "Georgia";

export function slideColor(color: string): string {
  return color.slice(1).toUpperCase();
}

/** A program without Calibri may set a face this much wider, and nothing on a slide moves aside for a longer text. */
const WIDER_FACE = 1.2;

/** How tall this text stands, at a size in points. */
export function textHeight(text: string, size: number, width = SLIDE.width): number {
  return (wrap(text, 72 * (width - 0.2), (line) => estimateWidth(line, size * WIDER_FACE)).length * size * 1.22) / 72;
}

/** Consecutive items, as many to a slide as fit. */
function filledSlides<Item>(items: Item[], heightOf: (item: Item) => number, room: number): Item[][] {
  const slides: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + heightOf(item) > room) [used] = [0, slides.push([])];
    slides.at(-1)?.push(item);
    used += heightOf(item);
  }
  return slides;
}

/** On as few slides as they fit, shared evenly, so that the last is not left with one item. */
export function slidesOf<Item>(items: Item[], heightOf: (item: Item) => number, room: number): Item[][] {
  const heights = new Map(items.map((item) => [item, heightOf(item)]));
  const within = (height: number): Item[][] => filledSlides(items, (item) => heights.get(item) ?? 0, height);
  const fewest = within(room).length;
  let height = room;
  while (height > room / 2 && within(height - 0.1).length === fewest) height -= 0.1;
  return within(height);
}

export function defineMaster(deck: PptxGenJS, footer: string): void {
  const { left: x, width: w } = SLIDE;
  const small = { fontFace: SANS, fontSize: 11, color: slideColor(INKS.soft) };
  deck.defineSlideMaster({
    title: "Report",
    background: { color: slideColor(INKS.paper) },
    objects: [
      { rect: { x: 0, y: 0, w: "100%", h: 0.12, fill: { color: slideColor(INKS.accent) } } },
      {
        placeholder: {
          options: {
            name: "title",
            type: "title",
            x,
            y: 0.6,
            w,
            h: 1,
            fontFace: SERIF,
            fontSize: 26,
            color: slideColor(INKS.ink),
            align: "left",
            valign: "top",
          },
          text: "",
        },
      },
      { text: { text: footer, options: { x, y: 6.95, w: w - 1, h: 0.35, ...small } } },
    ],
    slideNumber: { x: 12.2, y: 6.95, w: 0.6, h: 0.35, ...small },
  });
}

export function roomAbove(note: string | undefined): Room {
  return {
    x: SLIDE.left,
    y: SLIDE.top,
    w: SLIDE.width,
    h: SLIDE.bottom - SLIDE.top - (note ? textHeight(note, 13) + 0.15 : 0),
  };
}

/** `section` stands small above the title, and `note` small at the foot. */
export function addSlide(deck: PptxGenJS, section: string, title: string, note?: string): PptxGenJS.Slide {
  const slide = deck.addSlide({ masterName: "Report" });
  const { x, y, w, h } = roomAbove(note);
  slide.addText(oneLine(title), { placeholder: "title" });
  if (section !== title)
    slide.addText(oneLine(section), {
      x,
      y: 0.28,
      w,
      h: 0.35,
      fontSize: 14,
      bold: true,
      color: slideColor(INKS.accent),
    });
  if (note)
    slide.addText(oneLine(note), {
      x,
      y: y + h,
      w,
      h: SLIDE.bottom - y - h,
      fontSize: 13,
      color: slideColor(INKS.soft),
      valign: "bottom",
    });
  return slide;
}
