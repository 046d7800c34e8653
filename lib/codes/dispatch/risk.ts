// The dispatch policy's split of buildings into residential and high risk. Its reading as property uses is model-made.
import { codesAt } from "../book";

export type Risk = "residential" | "high-risk";

export const RISK_DEFINITIONS: Readonly<Record<Risk, string>> = {
  residential: "Houses, duplexes and mobile homes, with their garages and any day care run in them.",
  "high-risk":
    "Commercial, industrial and institutional buildings, with apartments, hotels and motels, churches, schools, hospitals, nursing homes, barns, silos and bulk storage.",
};

const RESIDENTIAL_USES = new Set(["255", "256", "400", "419", "881"]);
/** Groups 100 to 800 are buildings, but for these: open ground, monuments, and sheds, which may belong to either kind. */
const NEITHER = new Set(["124", "154", "655", "669", "807", "808"]);

/** By NFIRS property use. Outside property, and a use that is unknown, are absent. */
export const RISK_OF_PROPERTY: ReadonlyMap<string, Risk> = new Map(
  codesAt("property")
    .filter(({ key }) => /^[1-8]/.test(key) && !NEITHER.has(key))
    .map(({ key }) => [key, RESIDENTIAL_USES.has(key) ? "residential" : "high-risk"]),
);

/** A NERIS use that spans two NFIRS groups has no NFIRS code, though it may have the same risk in both. */
export const RISK_OF_NERIS_USE: ReadonlyMap<string, Risk> = new Map([
  ["HEALTH_CARE||NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE", "high-risk"],
]);
