// The question "what changed?": the few shifts on the year before that chance does not explain, in sentences.
import type { Store } from "@/db/store";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { gridOf, type Grid } from "@/lib/text/grid";
import { formatCount } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import { comparisonNote, during, type LikeSpans } from "../query/comparison";
import { labelOf, shortLabelOf } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { findShifts, type Shift, type ShiftKeys, type Tally } from "../inference/shifts";
import { ALIKE_TYPES, ALIKE_USES, standingAcross, type Break } from "../query/neris-switch";

export interface Finding extends Shift {
  /** "Confined cooking fires in apartments". */
  subject: string;
  sentence: string;
}

export interface Changes {
  caption: string;
  /** False where the records do not allow a comparison. No finding then says nothing. */
  isCompared: boolean;
  note: string;
  /** How many kinds of call were tested. */
  comparisons: number;
  rows: Finding[];
}

const PLACES: Record<string, string> = {
  "161": "in restaurants",
  "311": "in nursing homes",
  "331": "in hospitals",
  "419": "in one- and two-family homes",
  "429": "in apartments",
  "449": "in hotels and motels",
  "459": "in board and care homes",
  "599": "in offices",
  "891": "in warehouses",
  "961": "on highways",
};
const COUNTABLE =
  /^[^,]* (fire|call|rescue|leak|spill|alarm|malfunction|activation|assist|explosion|rupture|extrication|incident|scare|problem)$/;

function kindOf({ series, category, type }: ShiftKeys): string {
  if (type) {
    const name = shortLabelOf("type", type);
    return COUNTABLE.test(name) ? `${name}s` : `“${name}” calls`;
  }
  const name = category ? shortLabelOf("category", category) : series ? shortLabelOf("series", series) : "Calls";
  return /[a-z]s$/.test(name) ? name : `${name} calls`;
}

/** What a finding's sentence says of its subject. */
export function movementOf({ now, before }: Shift): string {
  return `${now > before ? "rose" : "fell"} from ${formatCount(before)} to ${formatCount(now)}, more than chance explains.`;
}

function findingOf(shift: Shift): Finding {
  const { keys } = shift;
  const where =
    keys.property && (PLACES[keys.property] ?? `at the property use “${shortLabelOf("property", keys.property)}”`);
  const subject = [kindOf(keys), where, keys.station && `for ${labelOf("station", keys.station)}`]
    .filter(Boolean)
    .join(" ");
  return {
    ...shift,
    subject,
    sentence: `${subject} ${movementOf(shift)}`,
  };
}

/** Stands for the calls that cannot be compared by their codes. It is no blank, and it is never a finding. */
const REST = "rest";

/**
 * Across a change of system, only what both systems count alike keeps its key. The search takes such a type for a category, and
 * that type at one use for a type within it. A use must not stand by itself: most of its calls are left out here.
 */
function coarsened({ series, type = "", property = "", station }: ShiftKeys, kind: Break): ShiftKeys {
  const crew = station === undefined ? {} : { station };
  if (kind === "uncoded") return crew;
  const fires = { series: series === FIRE_SERIES ? series : REST };
  if (station !== undefined) return { ...fires, ...crew };
  const isAlike = ALIKE_TYPES.includes(type);
  return {
    ...fires,
    category: isAlike ? type : REST,
    type: isAlike && ALIKE_USES.includes(property) ? `${type} ${property}` : REST,
  };
}

/** Gas leaks are named by their type, although their series is among the rest. */
function isNamed({ series, category, type }: ShiftKeys): boolean {
  return (type ?? category ?? series) !== REST;
}

function uncoarsened({ series, category, type, station }: ShiftKeys): ShiftKeys {
  const [alikeType = category, property] = type?.split(" ") ?? [];
  return {
    ...(alikeType ? { type: alikeType } : series && { series }),
    ...(property && { property }),
    ...(station && { station }),
  };
}

function talliesOf(store: Store, filter: Filter, spans: LikeSpans, names: (keyof ShiftKeys)[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const side of ["now", "before"] as const) {
    for (const {
      keys: [month = "", ...values],
      calls,
    } of breakdown(store, during(filter, spans[side]), ["month", ...names])) {
      const own: ShiftKeys = Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const blank = {
        keys: spans.break ? coarsened(own, spans.break) : own,
        month: side === "now" ? month : yearLater(month),
        now: 0,
        before: 0,
      };
      const id = [blank.month, ...Object.values(blank.keys)].join("\n");
      const tally = tallies.get(id) ?? blank;
      tally[side] += calls;
      tallies.set(id, tally);
    }
  }
  return [...tallies.values()];
}

function yearLater(month: string): string {
  return `${Number(month.slice(0, 4)) + 1}${month.slice(4)}`;
}

export function changes(store: Store, filter: Filter, spans: LikeSpans | null): Changes {
  const frame = { caption: captionOf(filter), note: comparisonNote(spans) };
  if (!spans || standingAcross(spans.break, filter) !== "tested")
    return { ...frame, isCompared: false, comparisons: 0, rows: [] };
  const { shifts, comparisons } = findShifts({
    byKind: talliesOf(
      store,
      filter,
      spans,
      spans.break ? ["series", "type", "property"] : ["series", "category", "type", "property"],
    ),
    byStation: talliesOf(store, filter, spans, ["station", "series"]),
  });

  return {
    ...frame,
    isCompared: true,
    comparisons,
    rows: shifts
      .filter(({ keys }) => isNamed(keys))
      .map((shift) => findingOf({ ...shift, keys: spans.break ? uncoarsened(shift.keys) : shift.keys })),
  };
}

/** The filter for a finding's records. */
export function findingFilter(filter: Filter, { keys }: Shift): Filter {
  return { ...filter, ...Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, [key]])) };
}

export function changesGrid({ rows }: Changes): Grid {
  return gridOf<Finding>(rows, [
    ["Year before", "count", (row) => row.before],
    ["Now", "count", (row) => row.now],
    ["Finding", "text", (row) => row.sentence],
  ]);
}

export const NO_CHANGE_FINDING = "No kind of call stands out against the year before";

export function changesNotes({ note, isCompared, rows }: Changes): string[] {
  return [...(isCompared && rows.length === 0 ? [`${NO_CHANGE_FINDING}.`] : []), note];
}
