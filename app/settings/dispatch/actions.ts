"use server";
import { act, textOf, type Outcome } from "@/app/_view/act";
import { confirmDispatchClass } from "@/db/dispatch-classes";
import { chooseForWordings, type WordingChoice } from "@/db/dispatch-kinds";
import { inTransaction } from "@/db/store";
import { isKind } from "@/lib/codes/kinds";
import { shownStore } from "@/lib/server/stores";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { splitKeys } from "@/lib/text/key-list";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";

function wordingChoiceOf(kind: string, counting: string): WordingChoice {
  if (kind !== "" && kind !== UNKNOWN && !isKind(kind)) throw new Refusal(`${quoted(kind)} is not a kind of call.`);
  if (counting !== "" && counting !== "no-call" && counting !== "aid-given")
    throw new Refusal(`${quoted(counting)} is not a way to count a wording.`);
  return { kind: kind === UNKNOWN ? null : kind || undefined, counting: counting || undefined };
}

/** Each changed row of the form has its dispatch type in "changed", and its choices under "kind" or "counting" and that type. */
export async function saveKinds(form: FormData): Promise<Outcome> {
  return act(async () => {
    const types = form.getAll("changed").map(String);
    if (types.length === 0) throw new Refusal("Nothing has been changed.");
    const choices = types.map(
      (type) => [type, wordingChoiceOf(textOf(form, `kind ${type}`), textOf(form, `counting ${type}`))] as const,
    );
    chooseForWordings(await shownStore(), new Map(choices));
    return `${counted(types.length, "wording")} saved.`;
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
