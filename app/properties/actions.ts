"use server";
import { writePropertyCount } from "@/db/property-counts";
import { shownStore } from "@/lib/server/stores";
import { act, numberOf, textOf, type Outcome } from "../_view/act";

export async function savePropertyCount(form: FormData): Promise<Outcome> {
  return act(async () => {
    writePropertyCount(await shownStore(), textOf(form, "property"), numberOf(form, "properties"));
    return "Saved.";
  });
}
