// An objective in words, and the ones offered as a start. Safe to load in a browser.
import type { Objective } from "@/db/settings";
import { FIRE_KINDS, KINDS } from "@/lib/codes/kinds";
import { formatSeconds } from "@/lib/text/numbers";
import { listOf, lowerFirst } from "@/lib/text/words";

export const INTERVAL_CHOICES: Record<Objective["interval"], { name: string; runs: string }> = {
  "call-processing": { name: "Call processing", runs: "from the call’s receipt to the first dispatch" },
  turnout: { name: "Turnout", runs: "from dispatch to en route, for the first unit to arrive" },
  travel: { name: "Travel", runs: "from en route to arrival, for the first unit to arrive" },
  response: { name: "Response", runs: "from the alarm to the first arrival" },
  total: { name: "Total response", runs: "from the call’s receipt to the first arrival" },
  force: { name: "Full force", runs: "from the alarm to the arrival that brings enough people" },
};

export function callsInWords({ kinds, isEmergentOnly }: Objective, urgent = "emergent"): string {
  const hasAllFires = FIRE_KINDS.every((kind) => kinds.includes(kind));
  const others = kinds.filter((kind) => !hasAllFires || !FIRE_KINDS.includes(kind));
  const names = [
    ...(hasAllFires ? ["fire"] : []),
    ...others.map((kind) => lowerFirst(KINDS[kind].label).replace(/ calls?$/, "")),
  ];
  return [isEmergentOnly ? urgent : names.length === 0 && "all", listOf(names), "calls"].filter(Boolean).join(" ");
}

/** "Turnout within 1:20 on 90% of emergent fire calls". */
export function objectiveName(objective: Objective): string {
  const { interval, people, seconds, percent } = objective;
  const what =
    interval === "force" ? `${people} ${people === 1 ? "person" : "people"} on scene` : INTERVAL_CHOICES[interval].name;
  return `${what} within ${formatSeconds(seconds)} on ${percent}% of ${callsInWords(objective)}`;
}

const AT_90 = { isEmergentOnly: true, people: null, percent: 90 };

export const NFPA_OBJECTIVES: Objective[] = [
  { ...AT_90, interval: "turnout", seconds: 80, kinds: [...FIRE_KINDS] },
  { ...AT_90, interval: "turnout", seconds: 60, kinds: ["medical"] },
  { ...AT_90, interval: "travel", seconds: 240, kinds: [...FIRE_KINDS] },
];

export const NFPA_CAUTION =
  "These figures are from NFPA 1710, now part of NFPA 1750, which is for career departments. They are second-hand: Runsheet’s makers have not read the standard. Check it before you cite them. Its travel time is for the first engine, and Runsheet times the first unit of any type.";
