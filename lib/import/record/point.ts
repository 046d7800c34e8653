// Reads a row's latitude and longitude, from two columns or from one.
import { cellText } from "../values/cell";
import { pointAt, readCoordinate, readPoint } from "../values/point";
import type { ReadingPlan } from "./plan";

const UNREAD = "The coordinates are not a latitude and a longitude, and were left blank";

export function planPoint(plan: ReadingPlan): void {
  const hasPair = plan.has("latitude") && plan.has("longitude");
  if (!hasPair && !plan.has("point")) return;
  plan.keys.push("latitude", "longitude");
  const [xIndex, yIndex] = [plan.columns.longitude, plan.columns.latitude];
  plan.steps.push((cells, record, line) => {
    const [x, y] = xIndex === undefined || yIndex === undefined ? ["", ""] : [cells[xIndex] ?? "", cells[yIndex] ?? ""];
    const point =
      pointAt(Number(x), Number(y)) ??
      pointAt(readCoordinate(cellText(x)), readCoordinate(cellText(y))) ??
      readPoint(plan.text(cells, "point"));
    if (point) {
      record.latitude = point.latitude;
      record.longitude = point.longitude;
    } else if (Math.abs(Number(x)) > 1 && Math.abs(Number(y)) > 1) plan.remarks.count(UNREAD, line, `${y}, ${x}`);
  });
}
