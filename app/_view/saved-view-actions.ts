"use server";
import { addSavedView, pinSavedView, removeSavedView } from "@/db/saved-views";
import { shownStore } from "@/lib/server/stores";
import { act, textOf, type Outcome } from "./act";

export async function saveView(form: FormData): Promise<Outcome> {
  return act(async () => {
    addSavedView(await shownStore(), {
      name: textOf(form, "name"),
      href: textOf(form, "href"),
      isPinned: form.has("pinned"),
    });
    return "Saved.";
  });
}

export async function changeSavedView(form: FormData): Promise<Outcome> {
  return act(async () => {
    const [store, name, change] = [await shownStore(), textOf(form, "name"), textOf(form, "change")];
    if (change === "remove") removeSavedView(store, name);
    else pinSavedView(store, name, change === "pin");
    return "";
  });
}
