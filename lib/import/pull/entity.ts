// What NERIS knows of a department: its name and time zone, and the names of its stations and units.
import * as z from "zod";
import { isTimeZone } from "@/db/settings";
import { LIMITS } from "../bytes/limits";
import { cellText } from "../values/cell";
import { nerisRefusal, type NerisApi } from "./api";

const name = z
  .string()
  .nullish()
  .transform((text) => cellText(text ?? "").slice(0, LIMITS.textCharacters));
const UNIT = z.object({ neris_id: name, cad_designation_1: name, cad_designation_2: name });
const STATION = z.object({ neris_id: name, station_id: name, units: z.array(UNIT).nullish() });
const ENTITY = z
  .object({ name, time_zone: name, stations: z.array(STATION).nullish() })
  .refine((entity) => entity.name !== "" || entity.stations);

export interface NerisEntity {
  /** By NERIS ID: of the department, of each station and of each unit. */
  names: Record<string, string>;
  timeZone?: string;
  /** Why NERIS gave nothing. */
  lack?: "denied" | "unknown";
}

export async function fetchEntity(api: NerisApi, department: string): Promise<NerisEntity> {
  const answer = await api.get(`/entity/${department}`, {}, ENTITY);
  if ("refused" in answer) {
    if (answer.refused === 403) return { names: {}, lack: "denied" };
    if (answer.refused === 404) return { names: {}, lack: "unknown" };
    throw nerisRefusal(answer.refused, `the stations and units of ${department}`);
  }
  const { stations, time_zone: zone } = answer.value;
  const pairs = [
    [department, answer.value.name],
    ...(stations ?? []).flatMap((station) => [
      [station.neris_id, station.station_id],
      ...(station.units ?? []).map((unit) => [unit.neris_id, unit.cad_designation_1 || unit.cad_designation_2]),
    ]),
  ];
  return {
    names: Object.fromEntries(pairs.filter((pair) => pair.every(Boolean))),
    timeZone: isTimeZone(zone) ? zone : undefined,
  };
}
