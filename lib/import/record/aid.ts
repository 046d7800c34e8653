// Aid that a file gives as two columns of yes and no.
import { readMark } from "../values/cell";
import type { ReadingPlan } from "./plan";

/** Such columns do not tell mutual aid from automatic. A call with both is aid given. A column of aid codes outranks them. */
export function planAidMarks(plan: ReadingPlan): void {
  if (!plan.has("aid-given", "aid-received")) return;
  plan.keys.push("aid");
  plan.steps.push((cells, record) => {
    const [given, received] = (["aid-given", "aid-received"] as const).map((field) =>
      readMark(plan.text(cells, field)),
    );
    record.aid ??= given ? "3" : received ? "1" : given === false ? "N" : null;
  });
}
