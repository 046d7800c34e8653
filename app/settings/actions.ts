"use server";
import { confirmDispatchClass } from "@/db/dispatch-classes";
import { writeSettings } from "@/db/settings";
import { inTransaction } from "@/db/store";
import { joinDepartments } from "@/lib/import/edits/departments";
import { administeredStore, shownStore } from "@/lib/server/stores";
import { splitKeys } from "@/lib/text/key-list";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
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

/** Each checked row of the form has its dispatch type in "confirm", and its class under "class" and that type. */
export async function confirmClasses(form: FormData): Promise<Outcome> {
  return act(async () => {
    const store = await shownStore();
    const types = form.getAll("confirm").map(String);
    if (types.length === 0) throw new Refusal("Check the rows that you want to confirm.");
    inTransaction(store, () =>
      types.forEach((type) => confirmDispatchClass(store, type, splitKeys(textOf(form, `class ${type}`)))),
    );
    return `${counted(types.length, "wording")} saved.`;
  });
}
