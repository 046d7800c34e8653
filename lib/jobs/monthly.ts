// Writes or mails each month's report, or a saved view.
import path from "node:path";
import { replaceFile } from "@/db/new-file";
import { restrictToViewer } from "@/db/privacy/viewer";
import { openStore, type Store } from "@/db/store";
import { fileNameOf, reportFor } from "@/lib/report/request";
import { formEnding } from "@/lib/report/write/forms";
import { totalOf } from "@/lib/stats/query/breakdown";
import { coverageOf } from "@/lib/stats/query/coverage";
import { latestDay } from "@/lib/stats/query/relative-dates";
import { formatDay, formatMonth, laterOf, monthsIn, shiftDays, shiftMonth, spanOfMonths } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { listOf } from "@/lib/text/words";
import type { JobChoices } from "./choices";
import { monthDue } from "./due";
import { mailDelivery, type Delivery } from "./mail";
import { changeJobResults, readJobResults } from "./results";
import { viewDelivery } from "./view-table";

const MOST_MONTHS_MADE_UP = 12;
/** A small department may have had no call on a month's last days. */
const QUIET_DAYS = 3;

async function reportDelivery(store: Store, ending: string, month: string): Promise<Delivery> {
  const form = formEnding(ending);
  if (!form) throw new Refusal("Choose what to send.");
  const report = reportFor(store, { month, edition: "council" }, form.editions);
  const subject = `${report.department}: ${report.title}, ${report.period}`;
  return {
    fileName: fileNameOf(report, ending),
    content: await form.write(report),
    subject,
    lines: [`${subject} is attached.`, ...report.cautions],
  };
}

function maskedViewDelivery({ folder }: Store, name: string, month: string): Delivery {
  const masked = restrictToViewer(openStore(folder));
  try {
    return viewDelivery(masked, name, month);
  } finally {
    masked.sqlite.close();
  }
}

async function deliver(delivery: Delivery, { monthly, mail }: JobChoices): Promise<string> {
  if (monthly.path) replaceFile(path.join(monthly.path, delivery.fileName), delivery.content);
  const ways = [
    monthly.path && `written to ${monthly.path}`,
    monthly.to.length > 0 && (await mailDelivery(mail, monthly.to, delivery)),
  ];
  return `${delivery.fileName} was ${listOf(ways.filter((way) => typeof way === "string" && way !== "") as string[])}.`;
}

/** Each month since the last that went out. Where none is waiting, the latest goes again. */
export async function sendMonthly(store: Store, choices: JobChoices, now: Date): Promise<string> {
  const { what, day } = choices.monthly;
  const [due, { sentMonth }, view] = [monthDue(day, now), readJobResults(store.folder), /^view:(.*)/s.exec(what)?.[1]];
  // A view has the figures of the day on which it is made, so it is sent once however many months were missed.
  const first =
    view === undefined && sentMonth && sentMonth < due
      ? laterOf(shiftMonth(sentMonth, 1), shiftMonth(due, 1 - MOST_MONTHS_MADE_UP))
      : due;
  const last = latestDay(coverageOf(store, {}));
  const said = [];
  for (const month of monthsIn(spanOfMonths(first, due))) {
    const days = spanOfMonths(month);
    if (!last || last < shiftDays(days.to, -QUIET_DAYS))
      throw new Refusal(
        `The report for ${formatMonth(month)} is waiting for its records. ${last ? `They end on ${formatDay(last)}` : "None has been imported"}. It will go out once newer ones are imported.`,
      );
    if (view !== undefined) said.push(await deliver(maskedViewDelivery(store, view, month), choices));
    else if (totalOf(store, { ...days }).calls === 0)
      said.push(`${formatMonth(month)} has no calls on record, and so no report.`);
    else said.push(await deliver(await reportDelivery(store, what, month), choices));
    changeJobResults(store.folder, () => ({ sentMonth: laterOf(month, sentMonth ?? month) }));
  }
  return said.join(" ");
}
