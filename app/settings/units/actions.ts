"use server";
import { act, numberOf, textOf, type Outcome } from "@/app/_view/act";
import { inTransaction } from "@/db/store";
import { describeUnit, joinUnits, separateUnit } from "@/db/unit-choices";
import { shownStore } from "@/lib/server/stores";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";

/** Each changed row of the form has its unit in "changed", and each field under its name and that unit. */
export async function saveUnits(form: FormData): Promise<Outcome> {
  return act(async () => {
    const [store, units] = [await shownStore(), form.getAll("changed").map(String)];
    if (units.length === 0) throw new Refusal("Nothing was changed.");
    inTransaction(store, () => {
      for (const unit of units) {
        const days = form.getAll(`days ${unit}`).join("");
        describeUnit(store, unit, {
          name: textOf(form, `name ${unit}`) || null,
          station: textOf(form, `station ${unit}`) || null,
          type: textOf(form, `type ${unit}`) || null,
          crew: numberOf(form, `crew ${unit}`),
          isOtherAgency: textOf(form, `other ${unit}`) === "on",
          ...(form.has(`from ${unit}`) && {
            staffedFrom: numberOf(form, `from ${unit}`),
            staffedTo: numberOf(form, `to ${unit}`),
            staffedDays: days.length === 7 ? null : days,
          }),
        });
      }
    });
    return `${counted(units.length, "unit")} saved.`;
  });
}

export async function joinSpellings(form: FormData): Promise<Outcome> {
  return act(async () => {
    const [spelling, unit] = [textOf(form, "spelling"), textOf(form, "unit")];
    if (!spelling || !unit || spelling === unit) throw new Refusal("Choose two different spellings.");
    joinUnits(await shownStore(), spelling, unit);
    return `${spelling} now counts as ${unit}.`;
  });
}

export async function separateSpelling(form: FormData): Promise<Outcome> {
  return act(async () => {
    separateUnit(await shownStore(), textOf(form, "spelling"));
    return "Separated.";
  });
}
