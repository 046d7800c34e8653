import { isFire } from "./mix";
import type { Random } from "./random";

/** In dollars. Neither loss is above its value before the fire. */
export interface Loss {
  property: number;
  contents: number;
  propertyValue: number;
  contentsValue: number;
}

export interface Harm {
  /** Null where none was entered. */
  loss: Loss | null;
  civilianDeaths: number;
  civilianInjuries: number;
  firefighterDeaths: number;
  firefighterInjuries: number;
}

interface Severity {
  medianLoss: number;
  /** The typical value of what burns, or "building" for the address's own. */
  value: number | "building";
  /** Chances for each fire. */
  civilianInjury: number;
  civilianDeath: number;
  firefighterInjury: number;
}

const MINOR = { civilianInjury: 0.004, civilianDeath: 0, firefighterInjury: 0.003 };
const SERIOUS = { civilianInjury: 0.08, civilianDeath: 0.012, firefighterInjury: 0.06 };
const CONFINED: Severity = { ...MINOR, medianLoss: 300, value: "building", civilianInjury: 0.02 };
const NO_VALUE: Severity = { ...MINOR, medianLoss: 0, value: 0 };

const SEVERITIES: Partial<Record<string, Severity>> = {
  "111": { ...SERIOUS, medianLoss: 13_000, value: "building" },
  "112": { ...MINOR, medianLoss: 1500, value: 8000 },
  "113": CONFINED,
  "114": CONFINED,
  "116": CONFINED,
  "118": CONFINED,
  "121": { ...SERIOUS, medianLoss: 12_000, value: 45_000 },
  "131": { ...MINOR, medianLoss: 4000, value: 11_000, civilianInjury: 0.015, civilianDeath: 0.002 },
  "132": { ...MINOR, medianLoss: 14_000, value: 65_000 },
  "138": { ...MINOR, medianLoss: 15_000, value: 80_000 },
  "154": { ...MINOR, medianLoss: 200, value: 900 },
  "162": { ...MINOR, medianLoss: 700, value: 3000 },
  "171": { ...MINOR, medianLoss: 2500, value: 40_000 },
};

const NO_HARM: Harm = {
  loss: null,
  civilianDeaths: 0,
  civilianInjuries: 0,
  firefighterDeaths: 0,
  firefighterInjuries: 0,
};
const STRAIN: Harm = { ...NO_HARM, firefighterInjuries: 1 };
const STRAIN_CHANCE = 0.0004;
const LOSS_LEFT_BLANK = 0.2;
const FIREFIGHTER_DEATHS_PER_INJURY = 0.0005;
/** Keeps chance from outdoing the warehouse fire. */
const LARGEST_PROPERTY_LOSS = 600_000;

function estimate(dollars: number): number {
  const step = dollars < 2000 ? 50 : dollars < 50_000 ? 500 : 5000;
  return Math.round(dollars / step) * step;
}

function drawLoss(random: Random, severity: Severity, buildingValue: number): Loss {
  const propertyValue = severity.value === "building" ? buildingValue : estimate(random.logNormal(severity.value, 0.5));
  const contentsShare = severity.value === "building" ? 0.4 : 0.08;
  const contentsValue = estimate(propertyValue * contentsShare);
  const property = Math.min(
    estimate(random.logNormal(severity.medianLoss, 1.35)),
    propertyValue,
    LARGEST_PROPERTY_LOSS,
  );
  const contents = Math.min(estimate(property * contentsShare * random.between(0.3, 1.5)), contentsValue);
  return { property, contents, propertyValue, contentsValue };
}

/** The loss and casualties of one record. Only a fire has a loss or a civilian casualty. */
export function drawHarm(random: Random, type: string, buildingValue: number): Harm {
  if (!isFire(type)) return random.chance(STRAIN_CHANCE) ? STRAIN : NO_HARM;
  const severity = SEVERITIES[type] ?? NO_VALUE;
  return {
    loss: random.chance(LOSS_LEFT_BLANK) ? null : drawLoss(random, severity, buildingValue),
    civilianDeaths: random.poisson(severity.civilianDeath),
    civilianInjuries: random.poisson(severity.civilianInjury),
    firefighterDeaths: random.poisson(severity.firefighterInjury * FIREFIGHTER_DEATHS_PER_INJURY),
    firefighterInjuries: random.poisson(severity.firefighterInjury),
  };
}
