// What a NERIS table's headers and IDs tell of how to read it.
import { DAY_SECONDS } from "@/lib/text/calendar";
import type { Conventions } from "../record/reader";
import { localMoment } from "../record/times";
import type { Clock } from "@/lib/text/clock";
import { readNerisIncidentId } from "../values/neris-id";
import { readStamp, US_CONVENTIONS, type Stamp } from "../values/stamp";
import type { Choosing } from "./columns/choosing";
import { isNerisPublicTable } from "./columns/neris";
import type { ColumnProfile } from "./columns/profile";

/** A call's time as its cell writes it, and as its NERIS ID does. */
interface Witness {
  text: string;
  stamp: Stamp;
  instant: number;
}

function witnessesIn(profiles: ColumnProfile[], alarm: ColumnProfile): Witness[] {
  const ids = profiles.find(({ key }) => key === "nerisidincident")?.cells ?? [];
  return alarm.cells.flatMap((text, row) => {
    const stamp = readStamp(text, US_CONVENTIONS);
    const instant = readNerisIncidentId(ids[row] ?? "")?.instant;
    return instant && stamp?.day != null && stamp.second ? [{ text, stamp, instant }] : [];
  });
}

function most(witnesses: Witness[], holds: (witness: Witness) => boolean): boolean {
  return witnesses.filter(holds).length > witnesses.length / 2;
}

function isTrueUtc({ text, stamp, instant }: Witness): boolean {
  const written = (stamp.day ?? 0) * DAY_SECONDS + (stamp.second ?? 0);
  return stamp.offset === 0 && !/^[\d.,]+$/.test(text) && Math.abs(written - instant) < 60;
}

/**
 * Public data gives the local time of a call even as an epoch or under a UTC mark. Such a mark is believed only where the
 * incidents' IDs, which hold the true instant, bear it out. They also show a department in another zone than the store's.
 */
export function nerisConventionsOf(
  { profiles, columns, remarks }: Choosing,
  clock: Clock,
): Pick<Conventions, "isAlarmLocal" | "isFirstTypePrimary"> {
  const isFirstTypePrimary = profiles[columns["neris-type"] ?? columns.type ?? -1]?.key.includes("primary") ?? false;
  const alarm = profiles[columns.alarm ?? -1];
  if (alarm?.key !== "callcreate" || !isNerisPublicTable(profiles)) return { isAlarmLocal: false, isFirstTypePrimary };

  const witnesses = witnessesIn(profiles, alarm);
  const isAlarmLocal = !most(witnesses, isTrueUtc);
  const isInOtherZone = ({ stamp, instant }: Witness): boolean => {
    const { wall } = localMoment({ ...stamp, offset: stamp.offset || null }, stamp.day ?? 0, clock);
    const apart = Math.abs(wall - clock.wallAt(instant));
    return apart >= 3000 && apart <= DAY_SECONDS / 2;
  };
  if (isAlarmLocal && most(witnesses, isInOtherZone)) {
    remarks.say(
      `The times were kept as written, but the incidents' NERIS IDs show that they are not those of ${clock.timeZone}. Check the time zone in Settings.`,
    );
  }
  return { isAlarmLocal, isFirstTypePrimary };
}
