// The plan as an iCalendar file, for Outlook, Google Calendar and the like.
import { createHash } from "node:crypto";
import ical, { ICalEventTransparency } from "ical-generator";
import { formatDay, monthName, shiftDays } from "@/lib/text/calendar";
import { listOf } from "@/lib/text/words";
import { describeReview, shiftLabel, type Plan } from "./plan";

/** A line break or another control character in a user's text could otherwise start a line of the file. */
function withoutLineBreaks(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

/**
 * One all-day event for each row, on the first of its month, since the records do not say which days a shift works.
 * An event keeps its id from one download to the next, so that a calendar need not hold it twice.
 */
export function calendarFile({ rows, shifts: planShifts }: Plan, owner: string): string {
  const calendar = ical({ prodId: { company: "Runsheet", product: "Training plan", language: "EN" } });
  for (const { key, month, label, skills, season, review, shifts } of rows) {
    const who = planShifts.length > 0 ? ` (${listOf(shifts.map(({ shift }) => shiftLabel(shift)))})` : "";
    const lines = [
      `Training plan of ${owner}. Hold this drill on any day in ${monthName(month)}.`,
      `Skills: ${skills}.`,
      season,
      review.length > 0 && `Calls to review: ${review.map(describeReview).join("; ")}.`,
      ...shifts.map(({ shift, heldOn }) => heldOn && `${shiftLabel(shift)} held it on ${formatDay(heldOn)}.`),
    ];
    calendar.createEvent({
      id: `${createHash("sha256")
        .update(JSON.stringify([owner, planShifts, key]))
        .digest("hex")
        .slice(0, 32)}@runsheet`,
      allDay: true,
      start: new Date(`${month}-01T00:00:00Z`),
      end: new Date(`${shiftDays(`${month}-01`, 1)}T00:00:00Z`),
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: withoutLineBreaks(`Drill this month: ${label}${who}`),
      description: lines.flatMap((line) => (line ? [withoutLineBreaks(line)] : [])).join("\n"),
    });
  }
  return `${calendar.toString()}\r\n`;
}
