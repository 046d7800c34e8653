// The question "what changed?": the few shifts on the year before that chance does not explain, in sentences.
import type { Store } from "@/db/store";
import { isKind, kindOfNfirs, SUBKINDS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { gridOf, type Grid } from "@/lib/text/grid";
import { formatCount } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import { comparisonNote, during, type LikeSpans } from "../query/comparison";
import { labelOf, shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { findShifts, type Shift, type ShiftKeys, type Tally } from "../inference/shifts";
import { ALIKE_KINDS, ALIKE_TYPES, ALIKE_USES, standingAcross } from "../query/neris-switch";

type Keys = ShiftKeys & { kind?: string };

export interface Finding extends Shift {
  keys: Keys;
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

function kindOf({ series, category, type, kind }: Keys): string {
  if (kind) {
    const name = labelOf("kind", kind);
    return series === UNKNOWN ? `Calls dispatched as “${name}”` : `${name}s`;
  }
  if (type) {
    const name = shortLabelOf("type", type);
    return COUNTABLE.test(name) ? `${name}s` : `“${name}” calls`;
  }
  const name = category ? shortLabelOf("category", category) : series ? shortLabelOf("series", series) : "Calls";
  return /[a-z]s$/.test(name) ? name : `${name} calls`;
}

/** What a finding's sentence says of its subject. */
export function movementOf({ now, before }: Shift): string {
  return `${now > before ? "rose" : "fell"} from ${formatCount(before)} to ${formatCount(now)}, an unusual ${now > before ? "rise" : "fall"}.`;
}

function findingOf(shift: Shift & { keys: Keys }): Finding {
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

/** What the search is given of a call, and how what it finds is named. */
interface Lens {
  byKind: (keyof Keys)[];
  byStation: (keyof Keys)[];
  searched(keys: Keys): ShiftKeys;
  named(keys: ShiftKeys): Keys;
}

function stationKeyOf({ station }: ShiftKeys): ShiftKeys {
  return station === undefined ? {} : { station };
}

const BY_CODE: Lens = {
  byKind: ["series", "category", "type", "property"],
  byStation: ["station", "series"],
  searched: (keys) => keys,
  named: (keys) => keys,
};

const TOTALS_ONLY: Lens = { ...BY_CODE, byKind: [], byStation: ["station"] };

/** The search takes a kind for a series. */
const AS_DISPATCHED: Lens = {
  byKind: ["kind"],
  byStation: ["station", "kind"],
  searched: (keys) => ({ series: keys.kind, ...stationKeyOf(keys) }),
  named: (keys) => ({ ...(keys.series && { series: UNKNOWN, kind: keys.series }), ...stationKeyOf(keys) }),
};

/**
 * Only what NFIRS and NERIS count alike keeps its key. The search takes such a kind, under its NFIRS heading, or such a type for
 * a category, and that at one use for a type within it. A use must not stand by itself: most of its calls are left out here.
 */
const ACROSS_NERIS: Lens = {
  byKind: ["series", "type", "kind", "property"],
  byStation: ["station", "series"],
  searched({ series, type = "", kind = "", property = "", station }) {
    const fires = { series: series === FIRE_SERIES ? series : REST };
    if (station !== undefined) return { ...fires, station };
    const heading = series !== UNKNOWN && isKind(kind) && ALIKE_KINDS.includes(kind) && SUBKINDS[kind].nfirs[0];
    const category = heading || (ALIKE_TYPES.includes(type) ? type : REST);
    const isAlikeUse = category !== REST && ALIKE_USES.includes(property);
    return { ...fires, category, type: isAlikeUse ? `${category} ${property}` : REST };
  },
  named(keys) {
    const { series } = keys;
    const [code = keys.category, property] = keys.type?.split(" ") ?? [];
    const kind = code && kindOfNfirs(code);
    const calls = code && ALIKE_TYPES.includes(code) ? { type: code } : series && { series, ...(kind && { kind }) };
    return { ...calls, ...(property && { property }), ...stationKeyOf(keys) };
  },
};

function lensFor(store: Store, filter: Filter, spans: LikeSpans): Lens {
  if (spans.break) return spans.break === "neris" ? ACROSS_NERIS : TOTALS_ONLY;
  const hasSeries = [spans.now, spans.before].some((days) =>
    breakdown(store, during(filter, days), ["series"]).some(({ keys }) => keys[0] !== UNKNOWN),
  );
  return hasSeries ? BY_CODE : AS_DISPATCHED;
}

/** Gas leaks are named by their type, although their series is among the rest. */
function isNamed({ series, category, type }: ShiftKeys): boolean {
  return (type ?? category ?? series) !== REST;
}

function talliesOf(store: Store, filter: Filter, spans: LikeSpans, lens: Lens, table: "byKind" | "byStation"): Tally[] {
  const names = lens[table];
  const tallies = new Map<string, Tally>();
  for (const side of ["now", "before"] as const) {
    for (const {
      keys: [month = "", ...values],
      calls,
    } of breakdown(store, during(filter, spans[side]), ["month", ...names])) {
      const own: Keys = Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const blank = {
        keys: lens.searched(own),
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
  const frame = { caption: captionOf(filter), note: comparisonNote(spans, filter) };
  if (!spans || standingAcross(spans.break, filter) !== "tested")
    return { ...frame, isCompared: false, comparisons: 0, rows: [] };
  const lens = lensFor(store, filter, spans);
  const { shifts, comparisons } = findShifts({
    byKind: talliesOf(store, filter, spans, lens, "byKind"),
    byStation: talliesOf(store, filter, spans, lens, "byStation"),
  });

  return {
    ...frame,
    isCompared: true,
    comparisons,
    rows: shifts
      .filter(({ keys }) => isNamed(keys))
      .map((shift) => findingOf({ ...shift, keys: lens.named(shift.keys) })),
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

const NO_CHANGE_FINDING = "No change from a year earlier is unusual";

export function changesNotes({ note, isCompared, rows }: Changes): string[] {
  return [...(isCompared && rows.length === 0 ? [`${NO_CHANGE_FINDING}.`] : []), note];
}
