"use server";
import { undoImport } from "@/lib/import/undo";
import { ownStore } from "@/lib/server/stores";
import { counted } from "@/lib/text/numbers";
import { act, numberOf, type Outcome } from "../_view/act";

export async function undo(form: FormData): Promise<Outcome> {
  return act(() => {
    const { removed, restored } = undoImport(ownStore(), numberOf(form, "id") ?? 0);
    return `${counted(removed, "record")} removed, ${restored} put back.`;
  });
}
