"use server";
import { writeSettings } from "@/db/settings";
import { ownStore } from "@/lib/server/stores";
import { act, numberOf, textOf, type Outcome } from "../_view/act";

export async function saveDepartment(form: FormData): Promise<Outcome> {
  return act(() => {
    writeSettings(ownStore(), {
      name: textOf(form, "name") || null,
      timeZone: textOf(form, "timeZone") || null,
      population: numberOf(form, "population"),
      fiscalYearStart: numberOf(form, "fiscalYearStart"),
    });
    return "Saved.";
  });
}
