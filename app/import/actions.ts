"use server";
import { stopKeeping } from "@/db/kept-columns";
import { undoImport } from "@/lib/import/history/undo";
import { administeredStore } from "@/lib/server/stores";
import { counted, formatCount } from "@/lib/text/numbers";
import { act, numberOf, textOf, type Outcome } from "../_view/act";

export async function undo(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { removed, restored } = undoImport(await administeredStore(), numberOf(form, "id") ?? 0);
    return `${counted(removed, "record")} removed, ${formatCount(restored)} put back.`;
  });
}

export async function dropColumn(form: FormData): Promise<Outcome> {
  return act(
    async () => `Erased from ${counted(stopKeeping(await administeredStore(), textOf(form, "name")), "record")}.`,
  );
}
