"use server";
import { act, numberOf, textOf, type Outcome } from "@/app/_view/act";
import { objectiveKey, removeObjective, saveObjective } from "@/db/objectives";
import { writeSettings, type Objective } from "@/db/settings";
import { shownStore } from "@/lib/server/stores";
import { NFPA_OBJECTIVES, objectiveName } from "@/lib/stats/questions/objectives/names";
import { Refusal } from "@/lib/text/refusal";

/** A bare 80 could be seconds or minutes, so it is refused. */
function readMinutesAndSeconds(text: string): number {
  const [, minutes, seconds] = /^(\d{0,3}):([0-5]\d)$/.exec(text) ?? [];
  if (seconds === undefined) throw new Refusal("Write the time as minutes and seconds, such as 1:20 or 6:00.");
  return Number(minutes) * 60 + Number(seconds);
}

export async function saveObjectiveForm(form: FormData): Promise<Outcome> {
  return act(async () => {
    const interval = textOf(form, "interval");
    // The store checks each part as it is saved.
    const objective = {
      interval,
      kinds: form.getAll("kinds"),
      isEmergentOnly: textOf(form, "isEmergentOnly") === "on",
      people: interval === "force" ? numberOf(form, "people") : null,
      seconds: readMinutesAndSeconds(textOf(form, "time")),
      percent: Number(textOf(form, "percent").replace(/ ?%$/, "")),
    } as Objective;
    saveObjective(await shownStore(), objective, textOf(form, "replacing") || undefined);
    return `Saved: ${objectiveName(objective)}.`;
  });
}

export async function removeObjectiveForm(form: FormData): Promise<Outcome> {
  return act(async () => {
    removeObjective(await shownStore(), textOf(form, "key"));
    return "Removed.";
  });
}

export async function addNfpaObjective(form: FormData): Promise<Outcome> {
  return act(async () => {
    const objective = NFPA_OBJECTIVES.find((each) => objectiveKey(each) === textOf(form, "key"));
    if (!objective) throw new Refusal("There is no such starting point. Reload the page and try again.");
    saveObjective(await shownStore(), objective);
    return "Added.";
  });
}

export async function saveEmergentPriorities(form: FormData): Promise<Outcome> {
  return act(async () => {
    const priorities = form.getAll("priority").map(String);
    writeSettings(await shownStore(), { emergentPriorities: priorities.length > 0 ? priorities : null });
    return priorities.length > 0
      ? "Saved. Every other priority counts as non-emergent."
      : "Saved. No priority is marked.";
  });
}
