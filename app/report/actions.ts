"use server";
import { addPhoto, readReportEdits, removePhoto, writeReportEdits } from "@/db/report-edits";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { oneLine } from "@/lib/report/draw/lettering";
import { sectionsOf } from "@/lib/report/editions";
import type { Edition } from "@/lib/report/model";
import { parsePeriod, type ReportPeriod } from "@/lib/report/period";
import { rewordingScope, withRewordings } from "@/lib/report/rewording";
import { acceptLogo, acceptPicture } from "@/lib/report/write/picture";
import { shownStore } from "@/lib/server/stores";
import { parseFilter } from "@/lib/stats/query/filter";
import { act, textOf, type Outcome } from "../_view/act";

async function reportNamedIn(form: FormData): Promise<{ store: Store; period: ReportPeriod; edition: Edition }> {
  const store = await shownStore();
  const period = parsePeriod(
    Object.fromEntries(["year", "quarter", "month", "fiscal"].map((name) => [name, textOf(form, name) || undefined])),
    readSettings(store).fiscalYearStart,
  );
  return { store, period, edition: textOf(form, "edition") === "full" ? "full" : "council" };
}

async function bytesIn(form: FormData, name: string): Promise<Uint8Array> {
  const file = form.get(name);
  return new Uint8Array(file instanceof File ? await file.arrayBuffer() : new ArrayBuffer(0));
}

/** What is stored for the sections of the other edition stays. */
export async function saveReportEdits(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { store, period, edition } = await reportNamedIn(form);
    const file = await bytesIn(form, "logo");
    const logo = file.length > 0 ? await acceptLogo(file) : undefined;
    const linesOf = (name: string): string => textOf(form, name).replace(/\r\n?/g, "\n");
    const keys = sectionsOf(edition, form.getAll("order").map(String)).map(([key]) => key);
    const stored = readReportEdits(store, period);
    const comments = { ...stored.comments, ...Object.fromEntries(keys.map((key) => [key, linesOf(`comment ${key}`)])) };
    writeReportEdits(store, period, {
      letter: linesOf("letter"),
      highlights: linesOf("highlights"),
      comments: Object.fromEntries(Object.entries(comments).filter(([, comment]) => comment)),
      sectionsOff: [
        ...stored.sectionsOff.filter((key) => !keys.includes(key)),
        ...keys.filter((key) => !form.getAll("on").includes(key)),
      ],
      sectionOrder: { ...stored.sectionOrder, [edition]: keys },
      ...(form.has("remove-logo") ? { logo: null } : logo && { logo }),
    });
    return "Saved.";
  });
}

export async function saveRewordings(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { store, period, edition } = await reportNamedIn(form);
    const texts = form.getAll("text").map((text) => oneLine(String(text)).trim());
    const sent = new Map([
      ...form.getAll("passage").map((key, at) => [String(key), texts[at] ?? ""] as const),
      ...form.getAll("discard").map((key) => [String(key), ""] as const),
    ]);
    const scope = rewordingScope(
      edition,
      parseFilter({ department: textOf(form, "department") || undefined }).department,
    );
    writeReportEdits(store, period, {
      rewordings: withRewordings(readReportEdits(store, period).rewordings, sent, scope),
    });
    return "Saved.";
  });
}

export async function addReportPhoto(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { store, period } = await reportNamedIn(form);
    const { bytes: jpeg, width, height } = await acceptPicture(await bytesIn(form, "photo"), "photograph");
    addPhoto(store, period, {
      section: textOf(form, "section"),
      caption: oneLine(textOf(form, "caption")),
      width,
      height,
      jpeg,
    });
    return "Added.";
  });
}

export async function removeReportPhoto(form: FormData): Promise<Outcome> {
  return act(async () => {
    removePhoto(await shownStore(), Number(textOf(form, "id")));
    return "Removed.";
  });
}
