// Whether the records are current, and whether the jobs that keep them so are working.
import { JOB_TITLES, readJobChoices } from "@/lib/jobs/choices";
import { failedJobs } from "@/lib/jobs/results";
import { latestDay } from "@/lib/stats/query/relative-dates";
import { daysBetween, formatDay, today } from "@/lib/text/calendar";
import { explain } from "@/lib/text/refusal";
import type { View } from "../_view/view";
import type { Concern } from "./concern";

const AUTOMATIC = "/settings/automatic";
const STALE_DAYS = { byHand: 45, automatic: 14 };

function staleRecords({ store, coverage, isViewer }: View): Concern[] {
  const [last, { folder, pull }] = [latestDay(coverage), readJobChoices(store.folder)];
  const isFed = folder.isOn || pull.isOn;
  if (!last || store.isDemo || daysBetween(last, today()) < STALE_DAYS[isFed ? "automatic" : "byHand"]) return [];
  const day = formatDay(last);
  if (isViewer) return [{ subject: "The records", href: "/incidents", words: `end on ${day}.` }];
  return isFed
    ? [{ subject: "Automatic imports", href: AUTOMATIC, words: `have brought in nothing newer than ${day}.` }]
    : [
        {
          subject: "Import a newer file",
          href: "/import",
          words: `to bring this up to date. Your records end on ${day}.`,
        },
      ];
}

/** A job's message may name a file, so a viewer sees none. */
export function upkeepConcerns(view: View): Concern[] {
  try {
    const failures = (view.isViewer ? [] : failedJobs(view.store.folder)).map(({ name, message }) => ({
      subject: `${JOB_TITLES[name]}:`,
      href: `${AUTOMATIC}#${name}`,
      words: message,
    }));
    return [...failures, ...staleRecords(view)];
  } catch (error) {
    return view.isViewer
      ? []
      : [{ subject: "The automatic jobs", href: AUTOMATIC, words: `have stopped. ${explain(error)}` }];
  }
}
