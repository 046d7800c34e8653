"use server";
import { undoImport } from "@/lib/import/history/undo";
import { administeredStore } from "@/lib/server/stores";
import { counted } from "@/lib/text/numbers";
import { act, numberOf, type Outcome } from "../_view/act";

export async function undo(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { removed, restored } = undoImport(await administeredStore(), numberOf(form, "id") ?? 0);
    return `${counted(removed, "record")} removed, ${restored} put back.`;
  });
}
