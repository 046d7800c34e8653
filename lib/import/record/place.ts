// Reads a row's address and its point.
import { LIMITS } from "../bytes/limits";
import { readPoint } from "../values/point";
import type { ReadingPlan } from "./plan";

const STREET_PARTS = ["street-number", "street-prefix", "street", "street-type", "street-suffix"] as const;

export function planPlace(plan: ReadingPlan): void {
  plan.fill("address", "address");
  if (plan.has("street")) {
    plan.keys.push("address");
    plan.steps.push((cells, record) => {
      const parts = STREET_PARTS.map((field) => plan.text(cells, field)).filter((part) => part !== "");
      record.address ??= parts.join(" ").slice(0, LIMITS.textCharacters) || null;
    });
  }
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
