// When a job is due. Each asks what has been left undone, so a run that was missed is made up when the server next runs.
import { lightFormat } from "date-fns/lightFormat";
import { shiftMonth } from "@/lib/text/calendar";
import type { JobChoices } from "./choices";
import type { JobResult, JobResults } from "./results";

export const HOUR_MS = 3_600_000;
const BACKUP_HOUR = 2;
const SENDING_HOUR = 6;
const HOURS_BETWEEN_PULLS = 6;

/** The latest month whose report should have gone out. */
export function monthDue(day: number, now: Date): string {
  const isSent = now >= new Date(now.getFullYear(), now.getMonth(), day, SENDING_HOUR);
  return shiftMonth(lightFormat(now, "yyyy-MM"), isSent ? -1 : -2);
}

function lastNight(now: Date): Date {
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() - Number(now.getHours() < BACKUP_HOUR), BACKUP_HOUR);
}

/** A result from the future means that the clock was wrong, and must not stop the job until then. */
function isWithin(result: JobResult | undefined, since: number, now: Date): boolean {
  return result !== undefined && result.at >= since && result.at <= now.getTime();
}

export function isDue(
  name: "pull" | "backup" | "monthly",
  choices: JobChoices,
  results: JobResults,
  now: Date,
): boolean {
  const last = results.jobs[name];
  const hasRunIn = (hours: number): boolean => isWithin(last, now.getTime() - hours * HOUR_MS, now);
  if (!choices[name].isOn) return false;
  if (name === "monthly") return (results.sentMonth ?? "") < monthDue(choices.monthly.day, now) && !hasRunIn(1);
  if (last?.isDone === false) return !hasRunIn(1);
  return name === "pull" ? !hasRunIn(HOURS_BETWEEN_PULLS) : !isWithin(last, lastNight(now).getTime(), now);
}
