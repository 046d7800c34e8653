import { describe, expect, test } from "vitest";
import { kindOfWording, likelyCounting } from "./kind";

/** Model-labelled. Wordings are parted by bars. */
const WORDINGS = {
  "structure-fire": `STRUC FIRE RES | Fire: BUILDING FIRE | EMS: APPLIANCE FIRE | Fire - Residential | HouseFire | Apt fire, 2nd alarm |
    69E06 | Chimney fire | F/DOMESTIC | F/INDUST`,
  "vehicle-fire":
    "AUTO FIRE | CARFIRE | Fire: Vehicle | COMMERCIAL VEHICLE FIRE | 71-B-1 | ATV fire | F/CAR | Mutual aid: motor home fire",
  "vegetation-fire": `AUTO AID VEGETATION FIRE | AUTOAID GRASFIRE | Wildfire | Brush fire threatening a structure | 82D08 |
    67B1 SMALL BRUSH FIRE | F/GORSE`,
  "other-fire":
    "DUMPSTER FIRE | Outside Fire | Fire: UNKNOWN TYPE FIRE | 67D5 | Non-structure fire | Fire reported out | Secondary Fire",
  crash: `MVA W/INJ | MVAINJ | VEH COL | Traffic: VEHICLE ACCIDENT - | EMS: VEHICLE ACCIDENT | 29D02P | 77 D 4 | Ped struck - ALS |
    MVC with entrapment | Traffic injury | TRAFFIC COLISN | Special Service: RTC | TRAFFIC - NOT ALERT | Traffic - other hazards`,
  rescue:
    "Elevator accident | Water Resq-Inj | EMS: RESCUE - TECHNICAL | Watercraft in distress/collision | 22D1 | Train derailment | 56A01 | Special Service: Lift Release | INACCESS INC-UNK INJ",
  medical: `MUTUAL AID MEDICAL | SICK PRSN | 26-A-1 | 06D02O | 10 Delta 2 | 37C1 | 9.00E+01 | Medical alarm | Fire: BURN VICTIM | Head inj |
    EMS: SOMETHING NEW | Burns (Scalds) / Explosion | Aid Response | Electric shock | Drowning / Diving accident | Priority 1 26A1 |
    Alarm Activation Med | Burn Pri 3 | Environmental Exposure`,
  hazard:
    "WIRES DOWN | GASLEAK | Odor of gas | Fire: VEHICLE LEAKING FUEL | Tree fell | 60B03O | Spills and Leaks (not RTC) | CO alarm with symptoms | Aircraft standby | Fire hazard",
  service:
    "LIFT ASSIST | LIFTASST | Asst citizen (fire dept) | Illegal burn | Move up | Fire - Vehicle lockout | 53A02 | Assist trapped wild animal | Animal rescue from water | Special Service: Effecting entry/exit | Special Service: Flooding | UNAUTH BURNING | Referred to Fire - Lift Assist",
  "good-intent":
    "Smoke investigation (outside) | Controlled burn | 68C01 | FIRE, SMOKE CHECK | Control burn | HAZARD REDUCTION BURN | Burn off | Odor (Strange / Unknown) | Odor of smoke, no fire",
  alarm:
    "FIRE ALARM COMMERCIAL | Auto Fire Alarm | AFA | Alarms | CO DET | Structure fire alarm | 52B1S | Waterflow | F/ALARM",
  other: "Lightning strike | 83A1",
};

const listed = (text: string): string[] => text.split("|").map((each) => each.trim());

describe("the kind of a wording", () => {
  test.each(Object.entries(WORDINGS))("is %s", (kind, wordings) => {
    expect(listed(wordings).filter((wording) => kindOfWording(wording) !== kind)).toEqual([]);
  });

  test("is none where the wording says nothing, or two things", () => {
    const wordings = `ZZQ7 | | FIRE | Fire: FIRE INVESTIGATION | Fire: building damage | AUTO AID | AUTO AID FIRE | 65A1 | 29 | 1033SD | 113D2 | 48A1 |
      Still box alarm | Burglar alarm | Fire alarm test | TRAFFIC STOP | Good intent or service | Rescue, Haz-Mat | Rescue call-inj |
      EMS: SPECIAL SERVICE | Special Service | F/U | No action (not false alarm) | Domestic | Trouble, no EMS | Prisoner transport | Industrial accident | constructor`;
    expect(listed(wordings).filter((wording) => kindOfWording(wording) !== null)).toEqual([]);
  });
});

test.each([
  ["TEST CALL", "no-call"],
  ["MOVEUP", "no-call"],
  ["Mutual aid station coverage", "no-call"],
  ["MUTAID", "aid-given"],
  ["Automatic aid - structure fire", "aid-given"],
  ["Mutual aid received", null],
  ["Aid Response", null],
  ["Investigate out of service", null],
  ["Testicle pain", null],
])("“%s” is suggested to count as %s", (wording, counting) => {
  expect(likelyCounting(wording)).toBe(counting);
});
