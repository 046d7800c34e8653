"use server";
import { writeSettings } from "@/db/settings";
import { administeredStore } from "@/lib/server/stores";
import { act, type Outcome } from "../../_view/act";

export async function dismissChecklist(): Promise<Outcome> {
  return act(async () => {
    writeSettings(await administeredStore(), { isChecklistDismissed: true });
    return "Dismissed.";
  });
}
