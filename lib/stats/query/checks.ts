// What a complete and credible report looks like, as conditions on those columns of counted_rows that the packs have too.
import { sql, type SQL } from "drizzle-orm";
import { codesAt } from "@/lib/codes/book";
import { CATCH_ALLS } from "@/lib/codes/nfirs/catch-alls";
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { formatDollars } from "@/lib/text/numbers";

export interface FilledField {
  key: string;
  label: string;
  isFilled: SQL;
  /** Which of the counted records ought to have it. */
  among: SQL;
  /** Those records, in words. */
  of: string;
  /** A viewer does not see it on every call. */
  isPlace?: true;
}

/** A record that the department has marked as no call is held to nothing. */
export const IS_COUNTED = sql`(calls or exposures)`;

function field(key: string, label: string, isFilled: string, among = "1", of = "records"): FilledField {
  return { key, label, isFilled: sql.raw(isFilled), among: sql.raw(among), of };
}

const ARRIVED = "calls and type <> '611'";
const OWN_FIRE = "series = '100' and not aid_given";

export const FILLED_FIELDS: readonly FilledField[] = [
  field("number", "Incident number", "has_number"),
  field("type", "Incident type", "series <> 'unknown'"),
  field("dispatch-type", "Dispatch type", "dispatch_type <> 'unknown'"),
  field("property", "Property use", "property_group <> 'unknown' or neris_use <> 'unknown'"),
  field("action", "Action taken", `actions <> '["unknown"]'`),
  field("aid", "Aid", "aid <> 'unknown'"),
  field("time", "Time of the alarm", "hour <> 'unknown'"),
  field("arrival", "Arrival time", "has_arrival", ARRIVED, "calls not canceled"),
  field("cleared", "Cleared time", "has_cleared"),
  field("units", "Unit times", "has_turnout", ARRIVED, "calls not canceled"),
  field("station", "Station", "station <> 'unknown'"),
  field("shift", "Shift", "shift <> 'unknown'"),
  field("district", "District", "district <> 'unknown'"),
  { ...field("address", "Address", "has_address"), isPlace: true },
  { ...field("point", "Coordinates", "has_point"), isPlace: true },
  field("loss", "Loss", "loss_reported", OWN_FIRE, "fires in your area"),
];

export interface Check {
  key: string;
  label: string;
  /** The rule, in words. */
  rule: string;
  /** What to teach those who write the reports. */
  lesson: string;
  /** The fields without which the check would flag every record or none. */
  needs: string[];
  /** It passes over NERIS reports and dispatch logs. */
  isNfirsOnly?: true;
  fails: SQL;
}

function knownCodes(level: "type" | "property"): string[] {
  return [...codesAt(level).map(({ key }) => key), "unknown", "UUU", "NNN"];
}

/** The code guide names no figure. This one is ours, and leaves room for a ruined stove and smoke damage. */
const LARGEST_CONFINED_LOSS = 10_000;

/** A check flags a record and never drops it. */
export const CHECKS: readonly Check[] = [
  {
    key: "arrival-before-alarm",
    label: "Arrival before the alarm",
    needs: ["arrival"],
    rule: "The first unit is shown as arriving before the alarm.",
    lesson: "Check the date as well as the time, above all around midnight.",
    fails: sql`arrives_before_alarm`,
  },
  {
    key: "cleared-before-arrival",
    label: "Cleared before arrival",
    needs: ["arrival"],
    rule: "The last unit is shown as clearing before the first arrived.",
    lesson: "The cleared time is the last unit's, not the first to be released.",
    fails: sql`clears_before_arrival`,
  },
  {
    key: "open-a-day",
    label: "Open for a day or more",
    needs: ["cleared"],
    rule: "The call was open for 24 hours or more, and was not severe weather (series 800).",
    lesson: "Enter the time at which the last unit cleared, not the time at which the report was finished.",
    fails: sql`is_open_a_day and series <> '800'`,
  },
  {
    key: "canceled-without-93",
    label: "Canceled without action 93",
    needs: ["action"],
    isNfirsOnly: true,
    rule: "A call canceled en route (611), from 2012 on, lacks action 93, canceled en route.",
    lesson: "Type 611 goes with action 93. A crew that arrived did not have a 611.",
    fails: sql`type = '611' and vocabulary = 'NFIRS' and year >= '2012' and instr(actions, '"93"') = 0`,
  },
  {
    key: "canceled-with-arrival",
    label: "Canceled en route, with an arrival",
    needs: ["type", "arrival"],
    isNfirsOnly: true,
    rule: "A call canceled en route (611) has an arrival time.",
    lesson: "Type 611 means that no unit arrived. If one did, code what it found, or 622 if it found nothing.",
    fails: sql`type = '611' and vocabulary = 'NFIRS' and has_arrival`,
  },
  {
    key: "confined-with-large-loss",
    label: "Confined fire with a large loss",
    needs: ["type", "loss"],
    rule: `A confined fire (113 to 118) has a loss above ${formatDollars(LARGEST_CONFINED_LOSS)}.`,
    lesson: "A confined fire does no flame damage beyond its container. If it spread, it is a building fire (111).",
    fails: sql`loss > ${LARGEST_CONFINED_LOSS} and subkind in ${[...FIRE_EXTENTS.confined]}`,
  },
  {
    key: "extinguished-non-fire",
    label: "Extinguished, but not coded as a fire",
    needs: ["type", "action", "loss"],
    rule: "A call that is not coded as a fire has action 11, extinguishment, and a loss above zero.",
    lesson:
      "If something burned, use a fire code (series 100), whatever else happened: the lowest series that applies.",
    fails: sql`loss > 0 and series not in (${FIRE_SERIES}, 'unknown') and instr(actions, '"11"') > 0`,
  },
  {
    key: "fire-without-loss",
    label: "Fire with no loss entered",
    needs: ["loss"],
    isNfirsOnly: true,
    rule: "A fire, other than aid given, has neither a property nor a contents loss.",
    lesson: "Estimate the loss on every fire, and enter 0 where there was none: a blank means unknown.",
    fails: sql`${sql.raw(OWN_FIRE)} and vocabulary = 'NFIRS' and not loss_reported`,
  },
  {
    key: "no-property-use",
    label: "No property use",
    needs: ["property"],
    rule: "The property use is blank. Calls canceled en route (611) and aid given may leave it blank, and are not counted here.",
    lesson: "Every place has a use, streets and fields too. Prevention is aimed by it.",
    fails: sql`property_group = 'unknown' and neris_use = 'unknown' and vocabulary <> 'unknown' and type <> '611' and not aid_given`,
  },
  {
    key: "mobile-home-use",
    label: "Mobile home fire without use 419",
    needs: ["property"],
    isNfirsOnly: true,
    rule: "A fire in a mobile home used as a fixed residence (121) has a property use other than 419.",
    lesson: "A mobile home that is lived in is a one- or two-family dwelling, 419.",
    fails: sql`type = '121' and vocabulary = 'NFIRS' and property <> '419'`,
  },
  {
    key: "no-such-code",
    label: "Code that does not exist",
    needs: ["type"],
    rule: "The incident type or the property use is three digits that are not in the national code book.",
    lesson: "Choose codes from the list rather than typing them.",
    fails: sql`type not in ${knownCodes("type")} or property not in ${knownCodes("property")}`,
  },
  {
    key: "other-code",
    label: "Catch-all “other” code",
    needs: ["type"],
    isNfirsOnly: true,
    rule: "The incident type or the property use is a code whose title ends in “other”.",
    lesson: "Use an “other” code only when no specific one fits. The code book finds codes by plain words.",
    fails: sql`vocabulary = 'NFIRS' and (type in ${CATCH_ALLS.type} or property in ${CATCH_ALLS.property})`,
  },
];
