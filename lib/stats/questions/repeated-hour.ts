// In autumn one hour comes twice, so that a local time alone can lose how long a call took.
import { tzOffset } from "@date-fns/tz";
import type { Incident } from "@/db/schema/incidents";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { wallOfText } from "@/lib/text/clock";

type Times = Pick<Incident, "alarmTime" | "arrivalAt" | "clearedAt">;

/** The offsets from UTC, in minutes, under which the zone's clocks showed this time. */
function offsetsAt(text: string, timeZone: string): number[] {
  const offsetAfter = (seconds: number): number => tzOffset(timeZone, new Date(1000 * (wallOfText(text) + seconds)));
  const around = new Set([-DAY_SECONDS, DAY_SECONDS].map(offsetAfter));
  return [...around].filter((offset) => offsetAfter(-60 * offset) === offset);
}

function offsetText(minutes: number): string {
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** The record's times, each with its offset from UTC where its elapsed seconds could not be told without. */
export function withOffsets(record: Incident, timeZone: string): Partial<Times> {
  const alarm = `${record.alarmDate} ${record.alarmTime}`;
  // By how many minutes the clocks went back between the alarm and each later time.
  const later = (
    [
      ["arrivalAt", record.responseSeconds],
      ["clearedAt", record.durationSeconds],
    ] as const
  ).flatMap(([key, seconds]) => {
    const text = record[key];
    return text === null || seconds === null
      ? []
      : [{ key, text, back: (seconds - (wallOfText(text) - wallOfText(alarm))) / 60 }];
  });
  if (record.alarmTime === null || later.every(({ back }) => back === 0)) return {};
  if ([alarm, ...later.map(({ text }) => text)].every((text) => offsetsAt(text, timeZone).length < 2)) return {};
  const offset = offsetsAt(alarm, timeZone).find((own) =>
    later.every(({ text, back }) => offsetsAt(text, timeZone).includes(own - back)),
  );
  if (offset === undefined) return {};
  return {
    alarmTime: record.alarmTime + offsetText(offset),
    ...Object.fromEntries(later.map(({ key, text, back }) => [key, text + offsetText(offset - back)])),
  };
}
