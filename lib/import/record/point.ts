// Reads a row's latitude and longitude, from two columns or from one.
import { pointAt, readCoordinate, readPoint } from "../values/point";
import type { ReadingPlan } from "./plan";

const UNREAD = "The coordinates are not a latitude and a longitude, and were left blank";

export function planPoint(plan: ReadingPlan): void {
  const hasPair = plan.has("latitude") && plan.has("longitude");
  if (!hasPair && !plan.has("point")) return;
  plan.keys.push("latitude", "longitude");
  plan.steps.push((cells, record, line) => {
    const [x, y] = [plan.text(cells, "longitude"), plan.text(cells, "latitude")];
    const point = pointAt(readCoordinate(x), readCoordinate(y)) ?? readPoint(plan.text(cells, "point"));
    if (point) {
      record.latitude = point.latitude;
      record.longitude = point.longitude;
    } else if (Math.abs(Number(x)) > 1 && Math.abs(Number(y)) > 1) plan.remarks.count(UNREAD, line, `${y}, ${x}`);
  });
}
