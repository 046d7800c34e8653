import { download, parametersIn, respond, storeAskedFor } from "@/app/_view/respond";
import { readSettings } from "@/db/settings";
import { calendarFile } from "@/lib/stats/questions/plan/calendar-file";
import type { Plan } from "@/lib/stats/questions/plan/plan";
import { QUESTIONS } from "@/lib/stats/questions/table";

export function GET(request: Request): Promise<Response> {
  return respond(async () => {
    const { demo, ...parameters } = parametersIn(request);
    const store = await storeAskedFor(demo);
    const plan = QUESTIONS.plan?.answer(store, parameters).json as Plan;
    const owner = store.isDemo
      ? "the made-up department"
      : (parameters.department ?? readSettings(store).name ?? "the department");
    const fileName = `${store.isDemo ? "made-up-" : ""}training-plan.ics`;
    return download(calendarFile(plan, owner), fileName, "text/calendar; charset=utf-8");
  });
}
