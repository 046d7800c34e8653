// Chooses the columns that say what a call was: NERIS types, NFIRS types, and the dispatcher's wording.
import { findCode } from "@/lib/codes/book";
import { soundsLikeCall } from "@/lib/codes/dispatch/call-words";
import { kindOfWording } from "@/lib/codes/dispatch/kind";
import { findPriorityCode } from "@/lib/codes/dispatch/priority-codes";
import { LEVEL_JOINT } from "@/lib/codes/neris/value";
import { placeType } from "@/lib/codes/placement";
import { looksLikeAddress } from "@/lib/text/address";
import { isKnownProperty, isKnownType, isTypeHeading, readTypeCode } from "../../values/code-cell";
import { readsAsNeris } from "../../values/neris-cell";
import { leavesOpen, NAMED } from "../header/naming";
import { holdsWildlandCodes } from "../wildland-codes";
import { bestFirst, type Choosing, type Evidence } from "./choosing";
import { hasSureNeris, isNerisColumn, isNerisPublicTable, isTypeLevel, mayBeNeris, splitTypeColumns } from "./neris";
import type { ColumnProfile, Shares } from "./profile";

const SPLIT_TYPE_FIELDS = ["neris-type", "neris-type-2", "neris-type-3"] as const;
const DISPATCH_WORDS = ["dispatch", "cad", "initial", "original"];
/** "Type" or "Code" at the least: more than "Description" or "Incident". */
const NAMED_AS_TYPE = 0.8;
/** Fewer than this are priorities, or the services that were sent. */
const FEWEST_CODES = 8;
/** A remark on a few rows, such as a fuel type, does not say what the calls were. */
const LEAST_FILL = 0.2;
/** Britain reports each call as a fire, a false alarm or this. It has no code, but speaks for a column of the other two. */
const SPECIAL_SERVICE = /^special service$/i;
const isCoded = (value: string): boolean => /^[([]?\d{3}/.test(value);

/** A column may change from NFIRS to NERIS partway, but is NERIS's only where some value can be nothing else. */
export function typeSharesOf(column: ColumnProfile): Shares {
  const hasNeris = column.share((value) => /[a-z]{3}/i.test(value)) > 0 && hasSureNeris("type", column);
  const isBritish = column.share((value) => SPECIAL_SERVICE.test(value) || /^(fire|false alarm)$/i.test(value)) === 1;
  return column.shares(
    (value) =>
      isKnownType(value) ||
      isTypeHeading(value) ||
      (isBritish && SPECIAL_SERVICE.test(value)) ||
      (hasNeris && readsAsNeris("type", value)),
  );
}

/** Its codes are 100, 200 and so on, and stand for whole series: not for "Fire, other". */
export function holdsSeries(column: ColumnProfile): boolean {
  const { distinct } = column;
  const isRound =
    column.share((value) => /^[1-9](00)?$/.test(readTypeCode(value) ?? "") && !/other/i.test(value)) >= 0.98;
  return isRound && (distinct.length >= 3 || column.hasWord("series", "category"));
}

/** The share of its rows with a type that no heading, and no round number, could be taken for. */
function detailOf(column: ColumnProfile): number {
  return column.share((value) => isKnownType(value) && !readTypeCode(value)?.startsWith("00", 1));
}

/** Many texts begin with three digits: a year, a house number, "911 response". Only a bare code, or one with its title, is telling. */
function isTellingType(value: string): boolean {
  const code = findCode("type", placeType(readTypeCode(value)).type ?? "");
  if (!code || !isCoded(value)) return code !== undefined;
  const title = code.label.toLowerCase();
  return (
    /^\d{3}([A-Z]|\.0)?$/i.test(value) ||
    (value.toLowerCase().match(/[a-z]{3,}/g) ?? []).some((word) => title.includes(word))
  );
}

function typeEvidence(field: "type" | "type-title", column: ColumnProfile): Evidence {
  const named = column.header.named[field];
  const { rows, distinct } = typeSharesOf(column);
  if (rows < 0.25 || column.times?.isBare === false) return null;
  const [coded, detail] = [column.share(isCoded), detailOf(column)];
  // A dispatcher says "Structure fire" and "Service call" too, so words need more than codes do.
  const isDispatchers = column.hasWord("nature", "problem", "call", "event") || (detail === 0 && coded < 0.5);
  const [leastRows, leastDistinct] = coded >= 0.5 ? [0.5, 0.4] : isDispatchers ? [0.7, 0.6] : [0.5, 0.45];
  const isVague = detail === 0 && coded < 0.5 && column.distinct.length < 3 && !hasSureNeris("type", column);
  const fits = rows >= leastRows && distinct >= leastDistinct && !isVague;
  const isBare = column.share((value) => /^[\d.]+$/.test(value)) > 0.5;
  const isTelling = column.share(isTellingType) >= 0.3;
  // "11600 Oak Dr" and "21165-0354" begin as a state's longer codes do.
  if (coded >= 0.5 && !isBare && !isTelling && (named < NAMED_AS_TYPE || column.share(looksLikeAddress) >= 0.5))
    return null;
  const isProven =
    isTelling &&
    rows >= 0.9 &&
    distinct >= 0.75 &&
    detail >= 0.3 &&
    column.distinct.length >= 2 &&
    (isBare ? leavesOpen("type", column.header) : !column.hasWord(...DISPATCH_WORDS, "secondary", "2", "3")) &&
    distinct >= column.shares(isKnownProperty).distinct;
  if (!fits && (distinct < 0.25 || isVague)) return null;
  if (!isProven && coded >= 0.5 && (fits ? isBare && named < NAMED.faintly : named < NAMED.plainly)) return null;
  return {
    // Among columns that are named well enough, the values decide, and codes are surer than titles.
    score:
      Math.min(named, NAMED.plainly) +
      0.1 * named +
      0.4 * detail +
      0.4 * column.fill * rows +
      0.06 * coded -
      (column.isConstant ? 0.3 : 0),
    isEnough: isProven || (fits && named >= (rows >= 0.9 && isTelling ? NAMED.partly : NAMED.fully)),
  };
}

function chooseNerisTypes(choosing: Choosing): void {
  const isPublic = isNerisPublicTable(choosing.profiles);
  const holdsWholeTypes = (column: ColumnProfile): boolean =>
    column.header.named["neris-type"] >= NAMED.fully && column.share((value) => value.includes(LEVEL_JOINT)) >= 0.3;
  if (SPLIT_TYPE_FIELDS.every((field) => choosing.isOpen(field)) && !choosing.free().some(holdsWholeTypes)) {
    // The user may have chosen one of the levels as the type.
    const chosen = choosing.columnOf("type");
    const levels = splitTypeColumns([...choosing.freeFor("neris-type"), ...(chosen ? [chosen] : [])]);
    SPLIT_TYPE_FIELDS.forEach((field, depth) => levels[depth] && (choosing.columns[field] = levels[depth].index));
    if (chosen && levels.includes(chosen)) choosing.drop("type");
  }
  choosing.choose("neris-type", (column) => {
    const named = column.header.named["neris-type"];
    const fits =
      named >= NAMED.fully && (column.hasWord("neris") || isPublic)
        ? mayBeNeris("type", column) || (!isPublic && typeSharesOf(column).rows >= 0.5)
        : isNerisColumn("type", column) && !column.distinct.some(isCoded);
    const isFurther = Math.max(column.header.named["neris-type-2"], column.header.named["neris-type-3"]) >= NAMED.fully;
    return fits && !isFurther
      ? { score: named + 0.1 * column.fill, isEnough: named >= NAMED.fully || !column.hasWord(...DISPATCH_WORDS) }
      : null;
  });
  const first = choosing.columnOf("neris-type");
  // Beside a whole type, a column of levels only repeats a part of it.
  const isWhole = first !== undefined && holdsWholeTypes(first);
  for (const field of ["neris-type-2", "neris-type-3"] as const) {
    const isLevel = (value: string): boolean =>
      readsAsNeris("type", value) || isTypeLevel(1, value) || isTypeLevel(2, value);
    choosing.choose(field, (column) =>
      column.header.named[field] >= NAMED.fully && !(isWhole && column.hasWord("level")) && column.share(isLevel) >= 0.5
        ? { score: column.header.named[field], isEnough: true }
        : null,
    );
  }
}

/** Where nearly every row has a NERIS type, words under a type's header only describe it, though they may be NFIRS titles. */
function describesNerisType(choosing: Choosing, column: ColumnProfile): boolean {
  return (
    (choosing.columnOf("neris-type")?.fill ?? 0) >= 0.9 &&
    !column.hasWord("nfirs", "call", "event", "alarm", "run", "nature", "problem", ...DISPATCH_WORDS) &&
    !column.distinct.some((value) => /\d{3}/.test(value))
  );
}

/** Whether it gives the type column's codes again, or their headings, in other words. */
function repeatsType(choosing: Choosing, column: ColumnProfile): boolean {
  const type = choosing.columnOf("type");
  const agree = (own: string, other: string): boolean => {
    const [code, typeCode] = [readTypeCode(own)?.replace(/00$/, ""), readTypeCode(other)];
    return Boolean(code && typeCode?.startsWith(code));
  };
  return type !== undefined && (column.shareWith(type, agree) ?? 1) >= 0.6;
}

/** A link or a file's path may have "fire" in it, as the icon of a type does. */
const LINK = /^(?:https?:\/\/|www\.)|^\S+\.(?:svg|png|gif|jpe?g|pdf|html?)$/i;

/** Free text that differs in every row is a narrative, which is never stored. */
function couldBeWording(column: ColumnProfile, isNamed: boolean): boolean {
  const isRepeated = column.filled < (isNamed ? 200 : 30) || column.distinct.length < column.filled * 0.6;
  return (
    isRepeated &&
    column.share((value) => LINK.test(value)) < 0.5 &&
    column.share((value) => value.length <= (isNamed ? 120 : 60)) > 0.9 &&
    !isNerisColumn("type", column)
  );
}

/** The dispatch center's own codes, as under "Event Code": many, short, and each used again and again. */
function holdsDispatchCodes(column: ColumnProfile): boolean {
  const { distinct, filled } = column;
  return (
    column.hasWord("code") &&
    distinct.length >= FEWEST_CODES &&
    distinct.length < filled / 2 &&
    column.share((value) => /^[\w./-]{2,10}$/.test(value)) >= 0.9
  );
}

/** Codes such as 26A1. A map's grid squares look the same, so the header must speak of the dispatch protocols. */
function holdsPriorityCodes(column: ColumnProfile): boolean {
  return (
    column.header.words.some((word) => /^(emd|efd|[mf]pds|proqa|pro$|determinant|protocol|card$)/.test(word)) &&
    column.share((value) => findPriorityCode(value)?.isFirst === true) >= 0.7
  );
}

function wordingEvidence(choosing: Choosing, column: ColumnProfile, hasType: boolean): Evidence {
  const named = column.header.named["dispatch-type"];
  const isOpen = leavesOpen("dispatch-type", column.header);
  if (holdsWildlandCodes(column)) return { score: NAMED.plainly + 0.4 * column.fill, isEnough: true };
  // Words beside such codes tell a reader more, and score higher.
  if (named < NAMED.fully && holdsPriorityCodes(column))
    return { score: NAMED.fully + 0.4 * column.fill, isEnough: true };
  if ((named < NAMED.faintly && !isOpen) || !couldBeWording(column, named >= NAMED.plainly)) return null;
  const saysDispatch = column.hasWord(...DISPATCH_WORDS);
  if (hasType && !saysDispatch && (repeatsType(choosing, column) || describesNerisType(choosing, column))) return null;
  const words = column.shares(soundsLikeCall);
  const sound = (words.rows + words.distinct) / 2;
  if (named < NAMED.plainly && sound < 0.1 && (named < NAMED.fully || column.times?.isBare === false)) return null;
  const isProven = (isOpen || named >= NAMED.partly) && sound >= 0.45 && !column.isConstant;
  const isPlainlyDispatch = saysDispatch && isOpen && isProven;
  // "Fire" or "EMS" in every row tells less than the problem beside it.
  const variety = Math.min(1, Math.log(column.distinct.length) / Math.log(Math.min(25, column.filled + 1)));
  const isNamedEnough =
    named >= NAMED.plainly ||
    column.header.named.type >= NAMED.plainly ||
    (named >= NAMED.fully && (sound >= 0.15 || holdsDispatchCodes(column)));
  return {
    score:
      Math.max(named, isPlainlyDispatch ? NAMED.plainly : 0.4) +
      0.5 * sound +
      0.5 * variety +
      0.4 * column.fill -
      (column.isConstant ? 0.4 : 0),
    isEnough: hasType
      ? (named >= NAMED.plainly && (sound > 0 || !column.hasWord("alarm"))) || isPlainlyDispatch
      : isNamedEnough || (isProven && column.fill >= LEAST_FILL),
  };
}

/** Whether `fine` has more values than `coarse`, and each of them nearly always goes with one value of `coarse`. */
function subdivides(fine: ColumnProfile, coarse: ColumnProfile): boolean {
  if (fine.distinct.length < coarse.distinct.length * 1.5 || fine.filled < coarse.filled * 0.9) return false;
  const tallies = new Map<string, Map<string, number>>();
  fine.cells.forEach((cell, row) => {
    const group = coarse.cells[row];
    if (!cell || !group) return;
    const tally = tallies.get(cell) ?? new Map<string, number>();
    tallies.set(cell, tally.set(group, (tally.get(group) ?? 0) + 1));
  });
  const usual = [...tallies.values()].reduce((sum, tally) => sum + Math.max(...tally.values()), 0);
  return usual >= Math.min(fine.filled, coarse.filled) * 0.85;
}

/** With no header to speak for it, a finer column must repeat its wordings, as notes do not, and tell the kind of more calls. */
function outranks(fine: ColumnProfile, coarse: ColumnProfile): boolean {
  if (!subdivides(fine, coarse)) return false;
  if (fine.header.named["dispatch-type"] >= NAMED.partly) return true;
  const told = (column: ColumnProfile): number => column.share((value) => kindOfWording(value) !== null);
  return fine.distinct.length <= fine.filled / 4 && told(fine) >= told(coarse) + 0.25;
}

/** Headers do not say which of a type and a category is the finer, so a column that only groups another's wording gives way to it. */
function chooseWording(choosing: Choosing, hasType: boolean): void {
  if (!choosing.isOpen("dispatch-type")) return;
  // "Dispatched" alone usually heads a time, but over words it says what was dispatched.
  const named = choosing.freeFor("dispatch-type");
  const among = choosing
    .free()
    .filter((column) => named.includes(column) || (column.hasWord("dispatch") && column.filled > 0 && !column.times));
  const weighed = choosing.weigh("dispatch-type", (column) => wordingEvidence(choosing, column, hasType), among);
  const telling = weighed.filter(({ column, isEnough }) => isEnough && column.shares(soundsLikeCall).distinct >= 0.3);
  const candidates = bestFirst(
    weighed.filter(({ column }) => !telling.some((finer) => outranks(finer.column, column))),
  );
  choosing.candidates.set("dispatch-type", candidates);
  if (candidates[0]?.isEnough) choosing.columns["dispatch-type"] = candidates[0].column.index;
}

export function chooseTypes(choosing: Choosing): void {
  chooseNerisTypes(choosing);
  const unlessDescription =
    (field: "type" | "type-title") =>
    (column: ColumnProfile): Evidence =>
      describesNerisType(choosing, column) ? null : typeEvidence(field, column);
  choosing.choose("type", unlessDescription("type"));
  choosing.choose("type-title", (column) =>
    column.header.named["type-title"] >= NAMED.partly && repeatsType(choosing, column)
      ? unlessDescription("type-title")(column)
      : null,
  );
  const type = choosing.columnOf("type");
  const hasType =
    (type !== undefined && type.fill >= 0.5 && detailOf(type) > 0) ||
    (choosing.columnOf("neris-type")?.fill ?? 0) >= 0.5;
  chooseWording(choosing, hasType);
}
