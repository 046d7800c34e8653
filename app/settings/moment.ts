import { format } from "date-fns/format";

/** By the clock of the computer that runs Runsheet: "Mar 5, 2025 at 2:00 am". */
export function formatMoment(moment: Date | number): string {
  return format(moment, "MMM d, yyyy 'at' h:mm aaa");
}
