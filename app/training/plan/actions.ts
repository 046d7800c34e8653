"use server";
import { shownStore } from "@/lib/server/stores";
import { parseFilter } from "@/lib/stats/query/filter";
import { PLAN_SHAPE, startPlan } from "@/lib/stats/questions/plan/plan";
import { parseOwn } from "@/lib/stats/questions/question";
import { act, textOf, type Outcome } from "../../_view/act";
import { hrefOf } from "../../_view/view";

export async function startDraft(form: FormData): Promise<Outcome> {
  const department = textOf(form, "department") || undefined;
  const outcome = await act(async () => {
    const request = parseOwn(PLAN_SHAPE, { start: textOf(form, "start"), drills: textOf(form, "drills") });
    startPlan(await shownStore(), parseFilter({ department }), request);
    return "The plan is started.";
  });
  return outcome.isDone ? { ...outcome, goesTo: hrefOf("/training/plan", { department }) } : outcome;
}
