"use server";
import { act, textOf, type Outcome } from "@/app/_view/act";
import { addProgram, removeProgram } from "@/db/programs";
import { shownStore } from "@/lib/server/stores";
import { checkDimensions } from "@/lib/stats/query/kept-columns";
import { readFilter } from "@/lib/stats/query/read-filter";
import { targetParameters } from "@/lib/stats/questions/programs/target";

export async function recordProgram(form: FormData): Promise<Outcome> {
  return act(async () => {
    const store = await shownStore();
    const filter = readFilter(store, Object.fromEntries(new URLSearchParams(textOf(form, "target"))));
    checkDimensions(store, filter);
    addProgram(store, { name: textOf(form, "name"), start: textOf(form, "start"), target: targetParameters(filter) });
    return "The program is recorded.";
  });
}

export async function forgetProgram(form: FormData): Promise<Outcome> {
  return act(async () => {
    removeProgram(await shownStore(), textOf(form, "name"));
    return "Removed.";
  });
}
