// Reads a row's unit, and the people and apparatus on its call.
import type { Incident } from "@/db/schema/incidents";
import { deriveUnitKeys, type ResponseMode, type UnitResponse } from "@/db/unit-responses";
import type { Clock } from "@/lib/text/clock";
import { LIMITS } from "../bytes/limits";
import { deriveUnitTimes } from "./derive";
import type { Field } from "./inputs";
import type { ReadingPlan } from "./plan";
import type { TimeReader } from "./times";

/** Call it after the plain fields are planned, since what it derives rests on some of them. */
export function planUnits(plan: ReadingPlan, times: TimeReader, clock: Clock): void {
  const hasUnits = plan.has("unit", "units", "unit-en-route");
  if (hasUnits) plan.keys.push("units");
  if (plan.has("unit-mode") && !plan.has("response-mode")) plan.keys.push("responseMode");
  if (!hasUnits && !plan.has("first-unit", "received")) return;
  const [nameIn, listIn] = [plan.textOf("unit"), plan.textOf("units")];
  const [crewIn, modeIn] = [plan.valueOf("unit-crew"), plan.valueOf("unit-mode")];
  const isModeTheUnits = plan.has("unit") && !plan.has("unit-mode");
  const hasEnRoute = plan.has("unit-en-route");

  function responsesIn(cells: string[], record: Incident, line: number): UnitResponse[] {
    const [name, list] = [nameIn(cells), listIn(cells)];
    if (name === "" && list === "" && !hasEnRoute) return [];
    const own: UnitResponse = { unit: (name || list).slice(0, LIMITS.textCharacters), ...times.unitTimes(record) };
    if (own.unit === "" && !own.enRoute) return [];
    const [crew, mode] = [crewIn(cells, line), isModeTheUnits ? record.responseMode : modeIn(cells, line)];
    // Systems write 0 where no crew was entered.
    if (crew) own.crew = Number(crew);
    if (mode) own.mode = mode as ResponseMode;
    record.responseMode ??= own.mode ?? null;
    if (name === "" || list === "" || list === name) return [own];
    const { dispatched } = own;
    const others = list.slice(0, LIMITS.textCharacters);
    return [own, { unit: others, dispatched, enRoute: null, arrived: null, cleared: record.clearedAt }];
  }

  plan.steps.push((cells, record, line) => {
    const units = hasUnits ? responsesIn(cells, record, line) : [];
    if (units.length > 0) deriveUnitTimes(record, units, clock);
    else if (record.firstUnitWritten ?? record.receivedAt) deriveUnitKeys(record, units, clock);
  });
}

/** A total outranks its parts. NFIRS has zeros where the resources were left to another form, so zero is not reported. */
export function planResources(plan: ReadingPlan): void {
  for (const key of ["personnel", "apparatus"] as const) {
    const parts = (["suppression", "ems", "rescue", "other"] as const).map((part): Field => `${part}-${key}`);
    const readers = (plan.has(key) ? [key] : parts)
      .filter((field) => plan.has(field))
      .map((field) => plan.valueOf(field));
    if (readers.length === 0) continue;
    plan.keys.push(key);
    plan.steps.push((cells, record, line) => {
      let total = 0;
      for (const read of readers) total += Number(read(cells, line));
      record[key] = total || null;
    });
  }
}
