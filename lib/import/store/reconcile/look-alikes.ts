// New calls that look like stored ones under an unrelated number. They are kept, since two reports can share a time and a place.
import type { Incident } from "@/db/schema/incidents";
import { mayShareDepartment } from "../../record/identity";
import { comparePlaces, hasSameType } from "./likeness";
import type { Pairing } from "./pairing";

const ALIKE =
  "New calls have the same alarm time, and the same address or type, as stored calls with other numbers. If they are the same calls they would count twice, so undo one of the two imports";

function minuteOf({ alarmTime }: Incident): string {
  return alarmTime?.slice(0, 5) ?? "";
}

export function remarkOnLookAlikes(pairing: Pairing): void {
  for (const day of pairing.addedDays) {
    const earlier = new Map<string, Incident[]>();
    for (const each of pairing.unmetOn(day))
      if (!earlier.get(minuteOf(each))?.push(each)) earlier.set(minuteOf(each), [each]);
    if (earlier.size === 0) continue;
    for (const added of pairing
      .addedOn(day)
      .filter(({ alarmTime, exposure }) => alarmTime !== null && exposure === 0)) {
      const isAlike = earlier
        .get(minuteOf(added))
        ?.some((each) => mayShareDepartment(each, added) && (comparePlaces(each, added) ?? hasSameType(each, added)));
      if (isAlike) pairing.remarks.count(ALIKE, added.sourceLine);
    }
  }
}
