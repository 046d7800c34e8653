// What only a whole column can tell: the order of day and month, whether midnight means "no time", what a point marks.
import { quoted } from "@/lib/text/words";
import { FIELDS, fieldsIn, type Columns, type Field } from "../record/inputs";
import type { Conventions } from "../record/reader";
import type { Remarks } from "../result/remarks";
import type { ReadingContext } from "../source";
import { isAmbiguousAmount, pointsMarkThousands } from "../values/amount";
import { cellText } from "../values/cell";
import { readActionCodes } from "../values/code-cell";
import { dateOrderOf, DAY_SECONDS, readStamp } from "../values/stamp";
import { clockDigitsOf } from "./column-kinds";
import type { SampledColumn } from "./columns";
import { nerisConventionsOf } from "./neris-conventions";
import type { Row } from "./table";

export interface TableRows {
  /** The first rows below the header. */
  sample: Row[];
  /** All of them. Read only where the sample leaves a question open. */
  all: (() => AsyncIterable<Row[]>) | null;
}

export async function conventionsOf(
  rows: TableRows,
  sampled: SampledColumn[],
  columns: Columns,
  { options, clock }: ReadingContext,
  remarks: Remarks,
): Promise<Conventions> {
  const cellOf = ({ cells }: Row, field: Field): string => cellText(cells[columns[field] ?? -1]);
  const valuesOf = (field: Field): string[] =>
    rows.sample.map((row) => cellOf(row, field)).filter((value) => value !== "");
  const ofKind = (...kinds: string[]): Field[] =>
    fieldsIn(columns).filter((field) => kinds.includes(FIELDS[field].kind));
  const dateFields = ofKind("day", "time");
  const clockDigits = Object.fromEntries(ofKind("time").map((field) => [field, clockDigitsOf(valuesOf(field))]));
  const alarmField =
    (["alarm", "unit-dispatched", "alarm-date", "date"] as const).find((field) => columns[field] !== undefined) ??
    "alarm";

  const nerisConventions = nerisConventionsOf(sampled, columns, rows.sample, clock, remarks);

  const orders = { "day-first": 0, "month-first": 0, either: 0 };
  const examples: Partial<Record<keyof typeof orders, string>> = {};
  const alarms = { timed: 0, offWrittenMidnight: 0, offLocalMidnight: 0 };
  function survey(row: Row): void {
    for (const field of dateFields) {
      const order = dateOrderOf(cellOf(row, field));
      if (order && orders[order]++ === 0) examples[order] = cellOf(row, field);
    }
    const text = cellOf(row, alarmField);
    const stamp = readStamp(text, {
      isDayFirst: dateOrderOf(text) === "day-first",
      clockDigits: clockDigits[alarmField] ?? 0,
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
  if (rows.all && (isOrderOpen() || isAllMidnight())) {
    const surveyedTo = rows.sample.at(-1)?.line ?? 0;
    for await (const batch of rows.all()) {
      for (const row of batch) if (row.line > surveyedTo) survey(row);
      if (!isOrderOpen() && !isAllMidnight()) break;
    }
  }

  const isDayFirst = options.dateOrder
    ? options.dateOrder === "day-first"
    : orders["day-first"] > orders["month-first"];
  if (!options.dateOrder && isDayFirst)
    remarks.say(`Dates were read day first, since ${quoted(examples["day-first"] ?? "")} fits no other order.`);
  if (!options.dateOrder && examples.either && orders["day-first"] + orders["month-first"] === 0) {
    remarks.say(
      `Every date, such as ${quoted(examples.either)}, fits both month first and day first. They were read month first, the US order.`,
    );
  }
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

  return {
    ...nerisConventions,
    isDayFirst,
    clockDigits,
    datesOnly: !isAllMidnight() ? null : alarms.offWrittenMidnight === 0 ? "as-written" : "local",
    hasThousandsPoints: hasThousandsPoints && ambiguous !== undefined,
    hasActionLists: valuesOf("action").some((value) => readActionCodes(value).length > 1),
  };
}
