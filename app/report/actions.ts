"use server";
import { writeReportEdits } from "@/db/report-edits";
import { readSettings } from "@/db/settings";
import { SECTIONS } from "@/lib/report/build";
import { parsePeriod } from "@/lib/report/period";
import { acceptLogo } from "@/lib/report/write/logo";
import { shownStore } from "@/lib/server/stores";
import { act, textOf, type Outcome } from "../_view/act";

export async function saveReportEdits(form: FormData): Promise<Outcome> {
  return act(async () => {
    const store = await shownStore();
    const period = parsePeriod(
      Object.fromEntries(["year", "quarter", "month", "fiscal"].map((name) => [name, textOf(form, name) || undefined])),
      readSettings(store).fiscalYearStart,
    );
    const file = form.get("logo");
    const logo =
      file instanceof File && file.size > 0 ? await acceptLogo(new Uint8Array(await file.arrayBuffer())) : undefined;
    const linesOf = (name: string): string => textOf(form, name).replace(/\r\n?/g, "\n");
    const keys = SECTIONS.map(([key]) => key);
    writeReportEdits(store, period, {
      letter: linesOf("letter"),
      comments: Object.fromEntries(
        keys.map((key) => [key, linesOf(`comment ${key}`)]).filter(([, comment]) => comment),
      ),
      sectionsOff: keys.filter((key) => !form.getAll("on").includes(key)),
      ...(form.has("remove-logo") ? { logo: null } : logo && { logo }),
    });
    return "Saved.";
  });
}
