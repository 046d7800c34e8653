// The sections of each edition, in their usual order. The letter stands before them, and the appendix after.
import type { Basis, Content } from "./basis";
import { councilCauses, councilFires } from "./council/fires";
import { kindsSection } from "./council/kinds";
import { councilObjectives, councilResponse, councilStations, councilUnits } from "./council/operations";
import { councilSmokeAlarms } from "./council/smoke-alarms";
import { councilTraining } from "./council/training";
import type { Edition } from "./model";
import { worksheetSection } from "./sections/appendix";
import { aidSection, callsSection, falseAlarmsSection, stationsSection } from "./sections/calls";
import { firesSection, harmSection, largestFires } from "./sections/fires";
import { fiveYears } from "./sections/five-years";
import { glance, summary } from "./sections/opening";
import { areasSection, mapSection } from "./sections/places";
import { causesSection, protectionSection } from "./sections/prevention";
import { programsSection } from "./sections/programs";
import { preventionSection, responseSection } from "./sections/readiness";
import { when } from "./sections/time";
import { trainingSection } from "./sections/training";
import { objectivesSection, peopleSection, unitsSection } from "./sections/units";
import { storiesSection } from "./stories/stories";

export type SectionEntry = [key: string, title: string, contentOf: (basis: Basis) => Content];

/** It holds only what the department writes. */
export const HIGHLIGHTS = "highlights";

const OPENING: SectionEntry[] = [
  ["stories", "In brief", storiesSection],
  ["glance", "At a glance", glance],
  [HIGHLIGHTS, "Highlights", () => []],
];

const SECTIONS: Record<Edition, SectionEntry[]> = {
  council: [
    ...OPENING,
    ["calls", "What we were called for", kindsSection],
    ["trend", "Year by year", fiveYears],
    ["when", "When calls came", when],
    ["response", "Response times", councilResponse],
    ["objectives", "Response goals", councilObjectives],
    ["stations", "Stations", councilStations],
    ["units", "Units", councilUnits],
    ["fires", "Fires", councilFires],
    ["causes", "What started the fires", councilCauses],
    ["protection", "Smoke alarms", councilSmokeAlarms],
    ["map", "Where the fires were", mapSection],
    ["prevention", "Prevention", preventionSection],
    ["programs", "Prevention programs", programsSection],
    ["training", "Training priorities", councilTraining],
  ],
  full: [
    ...OPENING,
    ["summary", "Summary", summary],
    ["calls", "What we ran", callsSection],
    ["trend", "The five-year trend", fiveYears],
    ["when", "Months, weekdays and hours", when],
    ["fires", "Fires", firesSection],
    ["harm", "Loss and casualties", harmSection],
    ["largest", "The largest fires", largestFires],
    ["causes", "What started the fires", causesSection],
    ["protection", "Smoke alarms and sprinklers", protectionSection],
    ["map", "Where the fires were", mapSection],
    ["areas", "Fires by area", areasSection],
    ["false-alarms", "False alarms", falseAlarmsSection],
    ["aid", "Aid given and received", aidSection],
    ["response", "Response times", responseSection],
    ["objectives", "Response objectives", objectivesSection],
    ["stations", "Stations", stationsSection],
    ["units", "Units", unitsSection],
    ["people", "People", peopleSection],
    ["prevention", "Prevention targets", preventionSection],
    ["programs", "Prevention programs", programsSection],
    ["training", "Training priorities", trainingSection],
    ["worksheet", "Worksheet", worksheetSection],
  ],
};

/** In the department's order. Those that `order` does not name keep their usual one, after the rest. */
export function sectionsOf(edition: Edition, order: string[] = []): SectionEntry[] {
  const placeOf = ([key]: SectionEntry): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return SECTIONS[edition].toSorted((left, right) => placeOf(left) - placeOf(right));
}
