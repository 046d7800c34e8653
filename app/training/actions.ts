"use server";
import { writeSettings } from "@/db/settings";
import { chooseTopic, logDrill, removeDrill } from "@/db/training-log";
import { shownStore } from "@/lib/server/stores";
import { act, numberOf, textOf, type Outcome } from "../_view/act";

export async function rateTopic(form: FormData): Promise<Outcome> {
  return act(async () => {
    chooseTopic(await shownStore(), {
      topic: textOf(form, "topic"),
      consequence: numberOf(form, "consequence") ?? 0,
      isOff: textOf(form, "off") === "true",
    });
    return "Saved.";
  });
}

export async function setCrews(form: FormData): Promise<Outcome> {
  return act(async () => {
    writeSettings(await shownStore(), { crews: numberOf(form, "crews") });
    return "Saved.";
  });
}

export async function addDrill(form: FormData): Promise<Outcome> {
  return act(async () => {
    logDrill(await shownStore(), {
      topic: textOf(form, "topic"),
      date: textOf(form, "date"),
      shift: textOf(form, "shift") || null,
    });
    return "The drill is logged.";
  });
}

export async function dropDrill(form: FormData): Promise<Outcome> {
  return act(async () => {
    removeDrill(await shownStore(), numberOf(form, "id") ?? 0);
    return "Removed.";
  });
}
