// Reads a row's address and its point.
import { readPoint } from "../values/point";
import { planAddress } from "./address";
import type { ReadingPlan } from "./plan";

export function planPlace(plan: ReadingPlan): void {
  planAddress(plan);
  if (plan.has("latitude") && plan.has("longitude")) {
    plan.fill("latitude", "latitude");
    plan.fill("longitude", "longitude");
    plan.steps.push((_cells, record) => {
      // 0, 0 is how an export says that it has no point, and half a point is none.
      const { latitude, longitude } = record;
      if (latitude === null || longitude === null || (latitude === 0 && longitude === 0))
        record.latitude = record.longitude = null;
    });
  } else if (plan.has("point")) {
    plan.keys.push("latitude", "longitude");
    plan.steps.push((cells, record) => Object.assign(record, readPoint(plan.text(cells, "point"))));
  }
}
