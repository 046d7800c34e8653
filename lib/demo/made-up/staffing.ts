// Gives the made-up unit rows a priority, a time of receipt, crews and aid partners, and has a neighbor cover for a unit that is out.
import type { UnitDetails } from "@/db/unit-choices";
import { wallOfText, wallText } from "@/lib/text/clock";
import { cyclic, Random } from "./random";
import { MADE_UP_HEADER } from "./rows";
import { STATIONS } from "./town";

export const STAFFING_HEADER = ["Call Received", "Priority", "Unit Crew", "Aid Partner"];
export const EMERGENT_PRIORITY = "1";

/** By the letter in a unit's name. The town has one ladder and one chief's car. */
const UNIT_TYPES = {
  E: { name: "Engine", type: "Engine", crew: 4, stations: STATIONS },
  M: { name: "Medic", type: "Ambulance", crew: 2, stations: STATIONS },
  T: { name: "Ladder", type: "Ladder", crew: 4, stations: ["1"] },
  B: { name: "Battalion", type: "Chief", crew: 1, stations: ["1"] },
};

export const MADE_UP_UNITS = Object.entries(UNIT_TYPES).flatMap(([letter, { name, type, crew, stations }]) =>
  stations.map((station): [string, Partial<UnitDetails>] => [
    letter + station,
    { name: `${name} ${station}`, type, crew, station },
  ]),
);

const PARTNERS = { "1": "Sample Township", "2": "Example Heights", "3": "Sample Township", "4": "Made-Up Lake" };
/** Service calls, and some others, are run without lights and siren. */
const ROUTINE_CHANCE = { service: 0.8, other: 0.14 };
/** An engine rides one short more often on a weekday, when part-time members are at their other jobs. */
const SHORT_CHANCE = { weekdayDaytime: 0.95, otherwise: 0.05 };

const columnAt = (name: string): number => MADE_UP_HEADER.indexOf(name);

/** The function returned takes the rows in order, and gives each its unit and the cells under STAFFING_HEADER. */
export function staffer(seed: number): (row: string[]) => string[] {
  const random = new Random(seed, "staffing");
  const outUntil = new Map<string, string>();
  let call = { number: "", received: "", priority: "" };
  return (row) => {
    const cell = (name: string): string => row[columnAt(name)] ?? "";
    const alarm = wallOfText(cell("Alarm Time"));
    if (call.number !== cell("Incident Number")) {
      const isService = /^5/.test(cell("Incident Type")) || row.some((text) => text.startsWith("PUBSERV||CITIZEN"));
      const isFire = /^1/.test(cell("Incident Type")) || row.some((text) => text.startsWith("FIRE||"));
      const isRoutine = random.chance(isService ? ROUTINE_CHANCE.service : ROUTINE_CHANCE.other) && !isFire;
      const received = wallText(alarm - Math.ceil(random.logNormal(28, 0.5)));
      call = { number: cell("Incident Number"), received, priority: isRoutine ? "2" : EMERGENT_PRIORITY };
    }
    const partner = /[1-4]/.test(cell("Aid")) ? PARTNERS[cell("Station") as keyof typeof PARTNERS] : "";
    const [letter, own] = [cell("Unit").charAt(0) as keyof typeof UNIT_TYPES | "", Number(cell("Unit").slice(1)) - 1];
    if (letter === "") return [...row, "", "", "", partner];

    const { stations, crew } = UNIT_TYPES[letter];
    const nearestFirst = stations.map((_, step) => letter + cyclic(stations, own + step));
    const unit =
      nearestFirst.find((name) => (outUntil.get(name) ?? "") <= cell("Unit Dispatched")) ?? nearestFirst[0] ?? "";
    outUntil.set(unit, cell("Unit Cleared"));
    const at = new Date(alarm * 1000);
    const isWorkday = at.getUTCDay() % 6 !== 0 && at.getUTCHours() >= 6 && at.getUTCHours() < 18;
    const isShort = letter === "E" && random.chance(isWorkday ? SHORT_CHANCE.weekdayDaytime : SHORT_CHANCE.otherwise);
    return [...row.with(columnAt("Unit"), unit), call.received, call.priority, String(crew - Number(isShort)), partner];
  };
}
