// A date that stands in three columns: the year, the month and the day.
import { dateOfParts } from "../../values/date-parts";
import { NAMED } from "../header/naming";
import type { Choosing } from "./choosing";

const DATE_PARTS = ["year", "month", "day"] as const;

/** They are read only where no column gives the whole date, and only all together. */
export function chooseDateParts(choosing: Choosing): void {
  const isDated = (["date", "alarm-date", "alarm"] as const).some(
    (field) => (choosing.columnOf(field)?.times?.shape ?? "clock") !== "clock",
  );
  if (isDated) return;
  const open = DATE_PARTS.filter((part) => choosing.isOpen(part));
  for (const [place, part] of DATE_PARTS.entries()) {
    const isPart = (value: string): boolean => dateOfParts(["2020", "1", "1"].with(place, value)) !== null;
    choosing.choose(part, (column) =>
      column.header.named[part] >= NAMED.fully && column.share(isPart) >= 0.9
        ? { score: column.header.named[part], isEnough: true }
        : null,
    );
  }
  if (!DATE_PARTS.every((part) => choosing.columns[part] !== undefined)) for (const part of open) choosing.drop(part);
}
