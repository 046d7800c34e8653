// Gives the made-up fires a cause, an origin, smoke alarms and sprinklers, and every row a ZIP code.
import { Choice, Random } from "./random";
import { MADE_UP_HEADER } from "./rows";

export const FIRE_HEADER = [
  "ZIP",
  "Cause",
  "Area of Origin",
  "Heat Source",
  "Item First Ignited",
  "Fire Spread",
  "Detector Present",
  "Detector Operation",
  "Detector Failure",
  "Sprinklers Present",
  "Acres Burned",
];

/** NFIRS's cause, origin, heat source and first item, then NERIS's cause and room. */
const STARTS = {
  cooking: ["2", "24", "12", "76", "COOKING", "KITCHEN"],
  smoking: ["2", "21", "61", "32", "SMOKING_MATERIALS_ILLICIT_DRUGS", "BEDROOM"],
  wiring: ["3", "74", "13", "81", "ELECTRICAL", "ATTIC"],
  heater: ["2", "14", "12", "21", "OPERATING_EQUIPMENT", "LIVING_SPACE"],
  candle: ["2", "21", "66", "36", "OPEN_FLAME", "BEDROOM"],
  set: ["1", "47", "65", "96", "INCENDIARY", "GARAGE"],
  chimney: ["2", "14", "43", "95", "HEAT_FROM_ANOTHER_OBJECT", "LIVING_SPACE"],
  engine: ["3", "83", "12", "81", "", ""],
  burning: ["2", "94", "43", "72", "DEBRIS_OPEN_BURNING", ""],
  litter: ["2", "92", "61", "96", "SMOKING_MATERIALS_ILLICIT_DRUGS", ""],
  unknown: ["U", "UU", "UU", "UU", "UNABLE_TO_BE_DETERMINED", ""],
};
type Start = keyof typeof STARTS;

function weighted<Key extends string>(weights: Partial<Record<Key, number>>): Choice<Key> {
  return new Choice(Object.entries(weights) as [Key, number][]);
}

/** By the longest beginning of the incident type that has an entry. */
const STARTS_BY_TYPE: Record<string, Choice<Start>> = {
  1: weighted<Start>({ litter: 4, burning: 2, unknown: 3 }),
  11: weighted<Start>({ cooking: 6, wiring: 5, smoking: 3, heater: 3, candle: 1, set: 1, unknown: 3 }),
  113: weighted<Start>({ cooking: 1 }),
  114: weighted<Start>({ chimney: 1 }),
  13: weighted<Start>({ engine: 3, unknown: 2 }),
  14: weighted<Start>({ burning: 4, litter: 2, unknown: 2 }),
};
const SPREAD = weighted({ "2": 5, "3": 2, "4": 3, "5": 1 });
/** Present, operation and why it failed. */
const ALARMS = {
  costly: weighted({ "1 2": 3, "1 3 5": 2, "1 3 6": 1, N: 4, U: 1 }),
  other: weighted({ "1 2": 12, "1 1": 3, "1 3 5": 1, N: 2, U: 2 }),
};
const NERIS_FAILURES: Record<string, string> = { "5": "NO_BATTERY", "6": "EXPIRED" };
const COSTLY = 40_000;

/** The function returned takes the rows in order, before any change to NERIS, and gives each its cells under FIRE_HEADER. */
export function fireDetailer(seed: number, changeover: string): (row: string[]) => string[] {
  const random = new Random(seed, "fire details");
  let [report, cells] = ["", [] as string[]];

  function detailsOf(type: string, use: string, loss: number, isNeris: boolean): string[] {
    const starts = STARTS_BY_TYPE[type] ?? STARTS_BY_TYPE[type.slice(0, 2)] ?? STARTS_BY_TYPE[type.slice(0, 1)];
    if (!starts) return [];
    const [cause = "", origin = "", heat = "", item = "", nerisCause = "", room = ""] = STARTS[starts.draw(random)];
    const start = isNeris ? [nerisCause, room, "", ""] : [cause, origin, heat, item];
    if (type.startsWith("14")) return [...start, "", "", "", "", "", random.logNormal(0.6, 1.2).toFixed(1)];
    if (!type.startsWith("11")) return start;
    const [present = "", operation = "", failure = ""] = ALARMS[loss >= COSTLY ? "costly" : "other"]
      .draw(random)
      .split(" ");
    const hasSprinklers = loss < COSTLY && random.chance(use === "419" ? 0.02 : 0.45);
    const spread = isNeris ? "" : type === "111" ? SPREAD.draw(random) : "1";
    return [
      ...start,
      spread,
      present,
      operation,
      isNeris ? (NERIS_FAILURES[failure] ?? "") : failure,
      hasSprinklers ? "1" : "N",
    ];
  }

  return (row) => {
    const cell = (name: string): string => row[MADE_UP_HEADER.indexOf(name)] ?? "";
    if (report !== `${cell("Incident Number")} ${cell("Exposure")}`) {
      report = `${cell("Incident Number")} ${cell("Exposure")}`;
      const details = detailsOf(
        cell("Incident Type"),
        cell("Property Use"),
        Number(cell("Property Loss")),
        cell("Alarm Time") >= changeover,
      );
      // No post office has a ZIP code this low.
      cells = FIRE_HEADER.map((_, at) => (at === 0 ? `0010${cell("Station")}` : (details[at - 1] ?? "")));
    }
    return cells;
  };
}
