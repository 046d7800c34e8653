// What an incident number, and the numbers around it, say about whether it is ever used twice.
import type { Statement } from "better-sqlite3";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { dayNumberOf } from "@/lib/text/calendar";
import { dayText } from "@/lib/text/clock";

type Numbered = Pick<Incident, "numberKey" | "incidentDate">;

export interface Neighbor extends Numbered, Pick<Incident, "alarmTime"> {
  id: number;
}

/** How far from a call its neighbors in the numbering are sought. It takes in the month before and the month after. */
const NEIGHBOR_DAYS = 45;

/** Whether the number holds its year, or the fiscal year beside it, or is too long to be a count that starts afresh. */
export function isLastingNumber({ numberKey, incidentDate }: Numbered): boolean {
  if (numberKey.replace(/\D/g, "").length >= 7) return true;
  const year = /^\D*(?:19|20)?(\d\d)(?:\D+\d|\d{4})/.exec(numberKey)?.[1];
  return year !== undefined && Math.abs(Number(year) - Number(incidentDate.slice(2, 4))) <= 1;
}

/** The key whose count is `step` further on. */
function steppedKey(key: string, step: number): string {
  return key.replace(/\d{1,15}(?=\D*$)/, (digits) =>
    String(Number(digits) + step).padStart(digits.startsWith("0") ? digits.length : 0, "0"),
  );
}

export class NumberSequence {
  private readonly near: Statement<[string, string, string, string], Neighbor>;

  constructor({ sqlite }: Store) {
    this.near = sqlite.prepare(
      `select id, number_key as numberKey, incident_date as incidentDate, alarm_time as alarmTime from incidents
       where incident_date in (select value from json_each(?)) and number_key in (select value from json_each(?))
         and exposure = 0 and department in (?, ?)`,
    );
  }

  /** The calls near either record's date whose numbers are within two of theirs, which is the same. */
  neighborsOf(one: Incident, other: Incident): Neighbor[] {
    const days = [one, other].flatMap(({ incidentDate }) =>
      Array.from({ length: 2 * NEIGHBOR_DAYS + 1 }, (_, at) => dayText(dayNumberOf(incidentDate) + at - NEIGHBOR_DAYS)),
    );
    const keys = [-2, -1, 1, 2].map((step) => steppedKey(one.numberKey, step));
    return this.near.all(JSON.stringify(days), JSON.stringify(keys), one.department, other.department);
  }
}
