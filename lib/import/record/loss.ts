import type { ReadingPlan } from "./plan";

/** A total stands in for both parts of the loss unless the table has both, so that it is never added to one of them. */
export function planLoss(plan: ReadingPlan): void {
  if (plan.has("total-loss") && !(plan.has("property-loss") && plan.has("contents-loss"))) {
    plan.fill("total-loss", "propertyLoss");
    plan.keys.push("contentsLoss");
  } else {
    plan.fill("property-loss", "propertyLoss");
    plan.fill("contents-loss", "contentsLoss");
  }
}
