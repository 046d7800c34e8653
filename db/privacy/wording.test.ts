import { expect, test } from "vitest";
import { subjectOf, withoutPlace } from "./wording";

test.each([
  ...["Medical Alarm - Fall", "MED_ALARM", "MedAlarm", "Lifeline activation", "PERS alarm", "Suicidal subject"],
  ...[
    "O.D.",
    "Overdose/Poisoning",
    "WELFARE CHECK",
    "LIFTASSIST",
    "Lift assist",
    "CO alarm with illness",
    "EMS2",
    "Carbon Monoxide Emergency",
  ],
  ...["17A1", "09-E-01", "6D", "31 Delta 2", "ALARM 52B01M", "Fire with entrapment", "Vehicle accident w/ fire"],
])("%s suggests a patient", (wording) => expect(subjectOf(wording)).toBe("patient"));

test.each([
  ...["Automatic Fire Alarm", "STRUCTURE FIRE", "Accidental alarm", "False alarm", "CO detector", "Gas odor"],
  ...["Wires down", "2 ALARM FIRE", "Outside burning", "Waterflow"],
])("%s speaks of property", (wording) => expect(subjectOf(wording)).toBe("property"));

test.each(["XQ7", "Other", "Code 3", "Fire: XQ7", "Caída"])("%s is unclear", (wording) =>
  expect(subjectOf(wording)).toBe("unclear"),
);

test.each([
  ["Fall at 12 Oak St", "Fall …"],
  ["SICK PERSON - 12 N OAK STREET APT 4", "SICK PERSON …"],
  ["Lift assist @ Sunrise Care", "Lift assist …"],
  ["Chest pain, 1234 Broadway", "Chest pain …"],
  ["Seizure Oak St & Elm St", "Seizure …"],
  ["Fall (Room 214)", "Fall …"],
  ["Stroke 41.7777, -93.7777", "Stroke …"],
  ["N1234 County Road X", "…"],
])("in public, %s is %s", (wording, shown) => {
  expect(withoutPlace(wording)).toBe(shown);
  expect(withoutPlace(shown)).toBe(shown);
});

test.each([
  ...["111 Building fire", "735.1", "2 ALARM FIRE", "Aircraft Standby (at the airport)", "Fuel spill over 100 gallons"],
  ...["Road closed", "S/B AT HELICOPTER LANDING", "Tree in road", "17A1 Fall", "unknown"],
])("%s names no place", (wording) => expect(withoutPlace(wording)).toBe(wording));
