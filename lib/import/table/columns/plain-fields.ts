// Chooses the columns of the remaining fields together: the best match of any field to any column is settled first.
import type { ValueKind } from "@/db/fields/field";
import type { NerisList } from "@/lib/codes/neris/bridge";
import { isBuilding, looksLikeAddress } from "@/lib/text/address";
import { unitsNamedIn } from "@/lib/text/unit-list";
import { FIELD_NAMES, FIELDS, type Field } from "../../record/inputs";
import { readAmount, readCount, readExposure } from "../../values/amount";
import { readMark } from "../../values/cell";
import { isKnownAction, isKnownProperty, isPropertyHeading, readAidCode } from "../../values/code-cell";
import { readsAsNeris } from "../../values/neris-cell";
import { readNerisDepartment } from "../../values/neris-id";
import { isMercator, readCoordinate, readPoint } from "../../values/point";
import { leavesOpen, NAMED } from "../header/naming";
import { bestFirst, type Choosing, type Evidence } from "./choosing";
import { hasSureNeris, isNerisColumn, isNerisPublicTable, mayBeNeris } from "./neris";
import { countsRows } from "./number";
import type { ColumnProfile } from "./profile";

interface ValueTest {
  /** Whether the values can be of this kind. */
  fits(column: ColumnProfile, hasNerisTypes: boolean): boolean;
  /** Whether they can hardly be anything else, and so need no header. */
  proves?(column: ColumnProfile): boolean;
}

function mostly(holds: (value: string) => boolean): ValueTest["fits"] {
  return (column) => column.share(holds) >= 0.5;
}

function nearlyAll(holds: (value: string) => boolean): NonNullable<ValueTest["proves"]> {
  return (column) => column.share(holds) >= 0.9;
}

function mostlyCodes(list: NerisList, isKnown: (value: string) => boolean): ValueTest["fits"] {
  return (column, hasNerisTypes) => {
    const hasNeris = hasNerisTypes || hasSureNeris(list, column);
    const { rows, distinct } = column.shares((value) => isKnown(value) || (hasNeris && readsAsNeris(list, value)));
    // A vendor's own title for the commonest code must not cost all the others.
    return (rows >= 0.5 && distinct >= 0.4) || (distinct >= 0.75 && column.distinct.length >= 10);
  };
}

/** Degrees, to a block or finer, that lie in the United States or Canada. */
function degreesFrom(least: number, most: number): NonNullable<ValueTest["proves"]> {
  const isThere = (value: string): boolean =>
    /[.,]\d{3}/.test(value) && readCoordinate(value) >= least && readCoordinate(value) <= most;
  return (column) =>
    column.share(isThere) >= 0.5 && column.share((value) => isThere(value) || Number(value) === 0) >= 0.9;
}

const isHalfDay = (value: string): boolean => /^[ap]\.? ?m?\.?$/i.test(value);
const isPoint = (value: string): boolean => readPoint(value) !== null;
const isDegrees = (value: string): boolean => Math.abs(readCoordinate(value)) <= 180;

const [MOST_APPARATUS, MOST_CREW, MOST_AID_VALUES] = [20, 8, 20];

function holdsCountsUpTo(most: number, column: ColumnProfile): boolean {
  return column.share((value) => /^\d+(\.0)?$/.test(value) && Number(value) <= most) >= 0.95;
}

function namesUnits(column: ColumnProfile): boolean {
  return column.times?.isBare !== false && column.share((value) => /^(true|false|yes|no|y|n)$/i.test(value)) < 0.5;
}

/** Times, types and the incident number are chosen apart, and have no test here. */
const VALUE_TESTS: Partial<Record<ValueKind, ValueTest>> = {
  text: { fits: () => true },
  label: {
    fits: (column) =>
      column.share((value) => /^(true|false|yes|no)$/i.test(value)) < 0.9 &&
      (column.times?.isBare !== false || column.distinct.length < 30),
  },
  exposure: { fits: mostly((value) => readExposure(value) !== null) },
  count: { fits: mostly((value) => readCount(value) !== null) },
  amount: { fits: mostly((value) => readAmount(value) !== null) },
  seconds: { fits: mostly((value) => readAmount(value) !== null) },
  mark: { fits: nearlyAll((value) => readMark(value) !== null) },
  "half-day": { fits: mostly(isHalfDay), proves: nearlyAll((value) => /^[ap]m$/i.test(value)) },
  property: {
    fits: mostlyCodes("use", (value) => isKnownProperty(value) || isPropertyHeading(value)),
    proves: (column) =>
      column.distinct.length >= 2 &&
      column.share(isKnownProperty) >= 0.95 &&
      column.distinct.some((value) => /^(419|429|96\d|1.*family)/i.test(value)),
  },
  action: { fits: mostlyCodes("action", isKnownAction) },
  "neris-use": { fits: (column) => mayBeNeris("use", column), proves: (column) => isNerisColumn("use", column) },
  "neris-action": { fits: (column) => mayBeNeris("action", column) },
  aid: {
    fits: mostly((value) => readAidCode(value) !== null),
    proves: (column) =>
      (column.distinct.includes("N") &&
        column.distinct.length >= 3 &&
        column.share((value) => /^[1-5N]$/.test(value)) >= 0.98) ||
      (column.share((value) => readAidCode(value) !== null) >= 0.95 &&
        column.distinct.some((value) => /aid (given|rec)/i.test(value))),
  },
  unit: { fits: namesUnits },
  "unit-list": { fits: (column) => namesUnits(column) && !holdsCountsUpTo(MOST_APPARATUS, column) },
  address: {
    fits: mostly((value) => /\p{L}/u.test(value) && !/^[A-Z]{2}$|^POINT ?\(|^\{/i.test(value)),
    proves: (column) =>
      column.shares(looksLikeAddress).distinct >= 0.7 && column.share((value) => value.length <= 60) >= 0.95,
  },
  state: { fits: mostly((value) => /^[A-Z]{2}$/i.test(value)) },
  latitude: { fits: mostly((value) => isDegrees(value) || isMercator("y", value)), proves: degreesFrom(17, 72) },
  longitude: { fits: mostly((value) => isDegrees(value) || isMercator("x", value)), proves: degreesFrom(-180, -52) },
  point: { fits: (column) => column.share(isPoint) >= 0.3, proves: nearlyAll(isPoint) },
};

export function hasValueTest(field: Field): boolean {
  return VALUE_TESTS[FIELDS[field].kind] !== undefined;
}

export function fitsField(field: Field, column: ColumnProfile, hasNerisTypes: boolean): boolean {
  const { kind, parse } = FIELDS[field];
  if (parse) return column.share((value) => parse(value) !== null) >= 0.5;
  return VALUE_TESTS[kind]?.fits(column, hasNerisTypes) ?? true;
}

/** A bare "Num" is the house number only beside addresses that lack one. */
function isHouseNumber(choosing: Choosing, column: ColumnProfile): boolean {
  const hasBareStreets = choosing.profiles.some(
    (other) =>
      Math.max(other.header.named.address, other.header.named.street) >= NAMED.fully && other.share(isBuilding) < 0.4,
  );
  const hasWholeAddresses = choosing.profiles.some(
    (other) => other.header.named.address >= NAMED.partly && other.share(isBuilding) >= 0.6,
  );
  return (
    column.header.words.length === 1 &&
    hasBareStreets &&
    !hasWholeAddresses &&
    !countsRows(column) &&
    column.share((value) => /^\d{1,6}\w?$/.test(value)) >= 0.6
  );
}

/** State Plane feet to the north look like Web Mercator meters. Only the eastings tell them apart. */
function isGridNorthing({ profiles }: Choosing, column: ColumnProfile): boolean {
  return (
    column.share(isDegrees) < 0.5 && !profiles.some((other) => other.share((value) => isMercator("x", value)) >= 0.5)
  );
}

/** "Fire injuries" are the firefighters' only where the civilians' have a column of their own. */
function isFirefighters({ profiles }: Choosing, column: ColumnProfile): boolean {
  return column.hasWord("firefighter") || profiles.some((other) => other.hasWord("civilian"));
}

/** Under "Apparatus", small numbers say how many went. Under "Unit", they are names. */
function countsApparatus(column: ColumnProfile): boolean {
  const isNamedSo =
    column.hasWord("units", "count", "total") || /^(number|num|no)of|^(apparatus|resources?)$/.test(column.key);
  return isNamedSo && holdsCountsUpTo(MOST_APPARATUS, column);
}

/** A column that few rows fill, in a table with no unit's times, is the apartment. */
function isRespondingUnit(choosing: Choosing, column: ColumnProfile): boolean {
  const isOfApartments =
    column.share((value) => /^(apt|ste|suite|rm|room|lot|#)|^\d{1,3}[a-h]$|^[a-h]$/i.test(value)) >= 0.3;
  const isPartOfAddress = (column.fill < 0.4 || isOfApartments) && /^unit(number|no|num)?$/.test(column.key);
  return !countsApparatus(column) && (!isPartOfAddress || choosing.hasValues("unit-dispatched", "unit-en-route"));
}

/** A bare "Personnel" is the unit's crew where each row has one unit, and the numbers are a crew's. */
function isCrew({ profiles }: Choosing, column: ColumnProfile): boolean {
  const namesOneUnit = (other: ColumnProfile): boolean =>
    other.header.named.unit >= NAMED.fully &&
    !countsApparatus(other) &&
    other.fill >= 0.4 &&
    other.share((value) => unitsNamedIn(value).length === 1) >= 0.95;
  return profiles.some(namesOneUnit) && (column.hasWord("unit") || holdsCountsUpTo(MOST_CREW, column));
}

/** NFIRS also asks, yes or no, whether the counts of apparatus include aid. Only the aid itself says which way it went. */
function saysWhichWayAidWent(column: ColumnProfile): boolean {
  const codes = column.distinct.slice(0, MOST_AID_VALUES).map(readAidCode);
  return (
    column.hasWord("aid") &&
    !column.hasWord("units", "count", "personnel", "number") &&
    column.share((value) => readAidCode(value) !== null) >= 0.95 &&
    codes.includes("N") &&
    codes.some((code) => code !== null && code !== "N")
  );
}

/** What some fields need of the rest of the table. */
const FURTHER_TESTS: Partial<Record<Field, (choosing: Choosing, column: ColumnProfile) => boolean>> = {
  "street-number": (choosing, column) =>
    column.hasWord("street", "house", "address", "mile", "milepost") || isHouseNumber(choosing, column),
  // An incident's ID names its department only where NERIS issued it.
  fdid: (_choosing, column) =>
    column.header.named["neris-id"] < NAMED.exactly ||
    column.share((value) => readNerisDepartment(value) !== null) >= 0.5,
  latitude: (choosing, column) => !isGridNorthing(choosing, column),
  // "Aid given" as yes or no is a mark, and no aid code.
  aid: (_choosing, column) =>
    column.hasWord("given") === column.hasWord("received") || column.share((value) => readMark(value) !== null) < 0.9,
  unit: isRespondingUnit,
  apparatus: (_choosing, column) => column.header.named.apparatus === NAMED.exactly || countsApparatus(column),
  // The first-due unit need not be the first in, and "First arrival" alone may be a length of time.
  "first-unit": (_choosing, column) =>
    !column.key.includes("due") && (column.hasWord("unit") || column.share((value) => /^[a-z]/i.test(value)) >= 0.8),
  "unit-crew": isCrew,
  personnel: (choosing, column) => column.hasWord("total") || !isCrew(choosing, column),
  "aid-partner": (_choosing, column) => column.share((value) => readAidCode(value) !== null) < 0.5,
  "firefighter-deaths": isFirefighters,
  "firefighter-injuries": isFirefighters,
};

function evidenceOf(choosing: Choosing, field: Field, column: ColumnProfile): Evidence {
  const { kind, onlyIn } = FIELDS[field];
  const named = column.header.named[field];
  const hasNerisTypes = choosing.columns["neris-type"] !== undefined;
  if (
    onlyIn &&
    named < NAMED.exactly &&
    !(hasNerisTypes && (onlyIn === "neris" || isNerisPublicTable(choosing.profiles)))
  )
    return null;
  const isProven = leavesOpen(field, column.header) && (VALUE_TESTS[kind]?.proves?.(column) ?? false);
  if ((named < NAMED.faintly && !isProven) || !fitsField(field, column, hasNerisTypes)) return null;
  if (!(FURTHER_TESTS[field]?.(choosing, column) ?? true)) return null;
  // A code is surer than its title.
  const coded = ["property", "action", "aid"].includes(kind) ? column.share((value) => /^\d|^N\b/.test(value)) : 0;
  const isFinal = field === "priority" && column.hasWord("final");
  // A fire district's own name in every row divides nothing, so a district column that varies comes first.
  const sameness = field === "district" && column.isConstant ? 0.3 : 0;
  const isAidItself = field === "aid" && saysWhichWayAidWent(column);
  return {
    score:
      named -
      sameness +
      (isAidItself ? 1 : 0) +
      (isFinal ? 0.1 : 0) +
      (isProven ? 0.05 : 0) +
      0.03 * column.fill +
      0.02 * coded,
    isEnough: named >= NAMED.fully || isProven || isAidItself,
  };
}

export function choosePlainFields(choosing: Choosing): void {
  const fields = FIELD_NAMES.filter((field) => hasValueTest(field) && choosing.isOpen(field));
  const matches = fields.flatMap((field) =>
    choosing
      .weigh(field, (column) => evidenceOf(choosing, field, column))
      .map((candidate) => ({ field, ...candidate })),
  );
  for (const { field, column, isEnough } of bestFirst(matches)) {
    // An address may end in its point.
    const sharer = field === "point" ? "address" : field === "address" ? "point" : field;
    if (isEnough && choosing.isOpen(field) && (choosing.isFree(column) || choosing.columnOf(sharer) === column))
      choosing.columns[field] = column.index;
  }
}
