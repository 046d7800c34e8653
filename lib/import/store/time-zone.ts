import { isTimeZone, readSettings, writeSettings } from "@/db/settings";
import { hasRecords, type Store } from "@/db/store";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";

export function checkTimeZone(asked: string | undefined): void {
  if (asked !== undefined && !isTimeZone(asked))
    throw new Refusal(`${quoted(asked)} is no time zone. Use a name such as America/Chicago.`);
}

/** The store's zone. The first import sets it: to the one asked for, else the user's own, else this computer's. */
export function resolveTimeZone(
  store: Store,
  asked: string | undefined,
  local: string | undefined,
  notes: string[],
): string {
  checkTimeZone(asked);
  const stored = readSettings(store).timeZone;
  if (stored && (!asked || asked === stored || hasRecords(store))) {
    if (asked && asked !== stored)
      notes.push(`Your department's time zone is ${stored}, so ${asked} was not used. It can be changed in Settings.`);
    return stored;
  }
  const timeZone =
    [asked, local, Intl.DateTimeFormat().resolvedOptions().timeZone].find((zone) => zone && isTimeZone(zone)) ?? "UTC";
  writeSettings(store, { timeZone });
  notes.push(
    `This first import sets the time zone to ${timeZone}${asked ? "" : ", which is this computer's"}. It can be changed in Settings.`,
  );
  return timeZone;
}
