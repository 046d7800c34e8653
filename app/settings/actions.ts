"use server";
import { writeSettings } from "@/db/settings";
import { joinDepartments } from "@/lib/import/edits/departments";
import { administeredStore } from "@/lib/server/stores";
import { counted } from "@/lib/text/numbers";
import { act, numberOf, textOf, type Outcome } from "../_view/act";

export async function saveDepartment(form: FormData): Promise<Outcome> {
  return act(async () => {
    writeSettings(await administeredStore(), {
      name: textOf(form, "name") || null,
      timeZone: textOf(form, "timeZone") || null,
      population: numberOf(form, "population"),
      fiscalYearStart: numberOf(form, "fiscalYearStart"),
      responseLimitMinutes: numberOf(form, "responseLimitMinutes"),
      streetMap: textOf(form, "streetMap") === "on",
    });
    return "Saved.";
  });
}

export async function declareOneDepartment(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { moved, merged } = joinDepartments(
      await administeredStore(),
      textOf(form, "alias"),
      textOf(form, "department"),
    );
    return `Joined: ${counted(moved, "record")} moved, and ${counted(merged, "call")} found under both names merged.`;
  });
}
