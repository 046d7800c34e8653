"use server";
import { overrideBridge } from "@/lib/import/edits/bridge-overrides";
import { shownStore } from "@/lib/server/stores";
import { Refusal } from "@/lib/text/refusal";
import { act, textOf, type Outcome } from "../_view/act";

export async function saveOverride(form: FormData): Promise<Outcome> {
  return act(async () => {
    const list = (["type", "use", "action"] as const).find((each) => each === textOf(form, "list"));
    if (!list) throw new Refusal("That is not a NERIS list.");
    overrideBridge(await shownStore(), list, textOf(form, "key"), textOf(form, "nfirs") || null);
    return "Saved. Past and future records count this way.";
  });
}
