// In autumn one hour comes twice, so that a local time alone can lose how long a call took.
import { tzOffset } from "@date-fns/tz";
import type { Incident } from "@/db/schema/incidents";

type Times = Pick<Incident, "alarmTime" | "arrivalAt" | "clearedAt">;

const DAY_MS = 86_400_000;

function wallOf(text: string): number {
  return Date.parse(`${text.replace(" ", "T")}Z`);
}

/** The offsets from UTC, in minutes, under which the zone's clocks showed this time. */
function offsetsAt(text: string, timeZone: string): number[] {
  const around = new Set([-DAY_MS, DAY_MS].map((shift) => tzOffset(timeZone, new Date(wallOf(text) + shift))));
  return [...around].filter((offset) => tzOffset(timeZone, new Date(wallOf(text) - offset * 60_000)) === offset);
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
      : [{ key, text, back: (seconds - (wallOf(text) - wallOf(alarm)) / 1000) / 60 }];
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
