// What only a whole column can tell: the order of day and month, whether midnight means "no time", what a point marks.
import { quoted } from "@/lib/text/words";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { FIELDS, fieldsIn, type Field } from "../record/inputs";
import type { Conventions } from "../record/reader";
import type { ReadingContext } from "../source";
import { isAmbiguousAmount, pointsMarkThousands } from "../values/amount";
import { cellText } from "../values/cell";
import { readActionCodes } from "../values/code-cell";
import { splitExposure } from "../values/incident-number";
import { dateOrderOf, readStamp } from "../values/stamp";
import { agreement, clockOf, witnessOf } from "./clock-evidence";
import type { Choosing } from "./columns/choosing";
import { holdsSeries } from "./columns/types";
import { likelierDateOrder, sampledDates } from "./date-order";
import { nerisConventionsOf } from "./neris-conventions";
import type { Row } from "./table";

export interface TableRows {
  /** From all through the table. */
  sample: Row[];
  /** Of other files with the same header, for a table with few rows. */
  borrowed: Row[];
  /** All of them. Read only where the sample leaves a question open. */
  all: (() => AsyncIterable<Row[]>) | null;
}

function checkYears(choosing: Choosing, isDayFirst: boolean): void {
  const witness = witnessOf(choosing, "year", /^(19|20)\d\d$/);
  if (!witness) return;
  const years = sampledDates(choosing, isDayFirst).map((date) => (date ? Number(date.slice(0, 4)) : null));
  // A fiscal year runs ahead for half of its months.
  if (
    agreement(witness, years) +
      agreement(
        witness,
        years.map((year) => year && year + 1),
      ) <
    0.8
  )
    choosing.remarks.say(
      `The years in ${quoted(witness.name)} do not agree with the dates as they were read. Check the date's column.`,
    );
}

/** No count of calls is mostly zero, so a last part that is must be the exposure. */
function hasExposureSuffix(choosing: Choosing): boolean {
  const number = choosing.columns.exposure === undefined ? choosing.columnOf("number") : undefined;
  const isSplit = (number?.share((value) => splitExposure(value)[1] !== "") ?? 0) >= 0.98;
  return isSplit && (number?.share((value) => /^0+$/.test(splitExposure(value)[1])) ?? 0) >= 0.5;
}

export async function conventionsOf(
  rows: TableRows,
  choosing: Choosing,
  { options, clock }: ReadingContext,
): Promise<Conventions> {
  const { columns, remarks } = choosing;
  const cellOf = ({ cells }: Row, field: Field): string => cellText(cells[columns[field] ?? -1]);
  const valuesOf = (field: Field): string[] => choosing.columnOf(field)?.distinct ?? [];
  const ofKind = (...kinds: string[]): Field[] =>
    fieldsIn(columns).filter((field) => kinds.includes(FIELDS[field].kind));
  const dateFields = ofKind("day", "time");
  const spellings = Object.fromEntries(dateFields.map((field) => [field, choosing.columnOf(field)?.times?.spelling]));
  const alarmField =
    (["alarm", "unit-dispatched", "alarm-date", "date"] as const).find((field) => columns[field] !== undefined) ??
    "alarm";

  const nerisConventions = nerisConventionsOf(choosing, clock);
  const ownClock = options.times ?? (nerisConventions.isAlarmLocal ? undefined : clockOf(choosing, clock));

  const orders = { "day-first": 0, "month-first": 0, either: 0 };
  const examples: Partial<Record<keyof typeof orders, string>> = {};
  const alarms = { timed: 0, offWrittenMidnight: 0, offLocalMidnight: 0 };
  function survey(row: Row): void {
    for (const field of dateFields) {
      const order = spellings[field]?.shortDate ? null : dateOrderOf(cellOf(row, field));
      if (order && orders[order]++ === 0) examples[order] = cellOf(row, field);
    }
    const text = cellOf(row, alarmField);
    const stamp = readStamp(text, {
      isDayFirst: dateOrderOf(text) === "day-first",
      clockDigits: 0,
      ...spellings[alarmField],
      ...(ownClock && { clock: ownClock }),
      isLocal: nerisConventions.isAlarmLocal,
    });
    if (stamp?.second == null) return;
    alarms.timed++;
    if (stamp.second !== 0) alarms.offWrittenMidnight++;
    const isZoned = stamp.day !== null && stamp.offset !== null;
    const wall = isZoned
      ? clock.wallAt((stamp.day ?? 0) * DAY_SECONDS + stamp.second - (stamp.offset ?? 0))
      : stamp.second;
    if (wall % DAY_SECONDS !== 0) alarms.offLocalMidnight++;
  }
  const isOrderOpen = (): boolean =>
    !options.dateOrder && orders.either > 0 && Math.abs(orders["day-first"] - orders["month-first"]) < 20;
  const isAllMidnight = (): boolean =>
    alarms.timed > 0 && (alarms.offWrittenMidnight === 0 || alarms.offLocalMidnight === 0);

  rows.sample.forEach(survey);
  const isOrderShown = orders["day-first"] + orders["month-first"] > 0;
  if ((isOrderOpen() && !isOrderShown) || (isAllMidnight() && alarms.timed < 3)) rows.borrowed.forEach(survey);
  if (rows.all && (isOrderOpen() || isAllMidnight())) {
    for await (const batch of rows.all()) {
      batch.forEach(survey);
      if (!isOrderOpen() && !isAllMidnight()) break;
    }
  }

  const isAmbiguous = !options.dateOrder && orders.either > 0 && orders["day-first"] + orders["month-first"] === 0;
  const likelier = isAmbiguous ? likelierDateOrder(choosing, clock.timeZone) : undefined;
  const isDayFirst = options.dateOrder
    ? options.dateOrder === "day-first"
    : (likelier?.isDayFirst ?? orders["day-first"] > orders["month-first"]);
  if (likelier)
    remarks.say(
      `Every date, such as ${quoted(examples.either ?? "")}, could be month first or day first. They were read ${isDayFirst ? "day" : "month"} first, ${likelier.reason}.`,
    );
  else if (!options.dateOrder && isDayFirst)
    remarks.say(`Dates were read day first, since ${quoted(examples["day-first"] ?? "")} fits no other order.`);
  const shortDated = dateFields.find((field) => spellings[field]?.shortDate);
  if (shortDated)
    remarks.say(
      `Dates such as ${quoted(valuesOf(shortDated)[0] ?? "")} were read as ${spellings[shortDated]?.shortDate === "mmddyy" ? "month, day and year" : "year, month and day"}.`,
    );
  checkYears(choosing, isDayFirst);
  if (orders["day-first"] > 0 && orders["month-first"] > 0) {
    remarks.say(
      `The file mixes day-first and month-first dates. All were read ${isDayFirst ? "day" : "month"} first, and those that do not fit were rejected.`,
    );
  }
  if (isAllMidnight())
    remarks.say("Every alarm time is midnight, so the file was read as dates only and the hour is unknown.");

  const amounts = ofKind("amount").flatMap(valuesOf);
  const hasThousandsPoints = pointsMarkThousands(amounts);
  const ambiguous = amounts.find(isAmbiguousAmount);
  if (ambiguous)
    remarks.say(
      `The point in amounts such as ${quoted(ambiguous)} was read as ${hasThousandsPoints ? "marking thousands" : "a decimal point"}.`,
    );

  const type = choosing.columnOf("type");
  return {
    ...nerisConventions,
    isDayFirst,
    spellings,
    clock: ownClock,
    inThousands: ofKind("amount").filter((field) => choosing.columnOf(field)?.hasWord("thousands")),
    hasExposureSuffix: hasExposureSuffix(choosing),
    hasSeriesOnly: type !== undefined && !choosing.isOwnExport && holdsSeries(type),
    datesOnly: !isAllMidnight() ? null : alarms.offWrittenMidnight === 0 ? "as-written" : "local",
    hasThousandsPoints: hasThousandsPoints && ambiguous !== undefined,
    hasActionLists: valuesOf("action").some((value) => readActionCodes(value).length > 1),
  };
}
