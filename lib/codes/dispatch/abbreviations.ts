// Writes out a dispatcher's abbreviations, so that the rules for kinds need each word only once. Model-written.
import { wordsOf } from "../nfirs/words";
import { phraseOf } from "./phrasing";

/** Each line has a word or phrase, a colon, and its other spellings. */
const SPELLINGS = `
  abdominal: abd abdo abdom
  accident: acc accd accdnt acci accid accidents acdnt
  aircraft: acft airplane plane
  alarm: alarms alm alms alrm alrms alar
  apartment: apartments apt apts
  assault: aslt asslt assaults assaulted
  assist: asst assistance assisting assists ast
  automatic fire alarm: afa
  bleeding: bleed bled
  breathing: breath brth brthg
  building: bldg bld blding buildings
  carbon monoxide: co cmonoxide
  cardiac: card
  check: chk ck checks
  collapse: collapsed
  collision: col coll colisn collsn collisions
  commercial: com comm comml coml cmrcl
  crash: crashes mva mvas mvc mvi mvcs rta rtc tc wreck
  detector: det detect detectors
  difficulty: dif diff
  dumpster: dump dumpst
  electrical: elec elect electric
  elevator: elev elevators
  emergency: emer emerg emrg emergencies
  explosion: explo explos explosions
  extrication: extric extricate
  fall: falls fell fallen
  fire: fir fires
  grass: gras
  hazard: haz hazards hazardous
  hazmat: hzmt
  inaccessible: inaccess
  industrial: indust
  institution: instit
  injury: inj injs injured injuries
  investigation: inv inves invest investig investigat investigate investigations
  leak: leaking leaks
  lockout: lckout lockouts
  major: maj
  medical: med meds medicals
  minor: min
  motorcycle: mbike mcycle motorbike
  mutual: mut
  odor: odors odour odours smell
  outside: outdoor outdoors exterior
  patient: pt pts patients
  pedestrian: ped peds
  pedestrian struck: pedstr
  person: pers prsn persons subj subject
  police: pd officer sheriff
  problem: prob probs problems
  rescue: resc rescues resq rsq
  residential: res resd resid residence
  seizure: seiz seizr seizures sz
  service: serv svc srvc services
  sick: sic
  smoke: smk
  spill: spills
  standby: stby stndby standbys
  structure: str strc strct stru struc struct structural structures
  traffic: traf trfc
  transport: transports transp
  transfer: transfers xfer
  transformer: trnsfrmr xfmr xformer
  tree: trees
  unauthorized: unauth
  unconscious: unc uncon uncons unconsc
  unknown: unk unkn
  vegetation: veg
  vehicle: veh vehicles vehicular
  wire: wires`;

const WRITTEN_OUT = new Map(
  SPELLINGS.trim()
    .split("\n")
    .flatMap((line) => {
      const [word = "", others = ""] = line.trim().split(": ");
      return [word, ...others.split(" ")].map((each): [string, string] => [each, word]);
    }),
);

/** Words with no short form that logs still run together with another, as in CARFIRE. */
const OTHER_PARTS = `aid air als auto back bls box brush call car chest chimney down ems false field flow fuel gas head heart house ice
  lift line lines ob oil pain pains pole power public rope rubbish sick test trash truck water wild woods`;
const PARTS = new Set([...WRITTEN_OUT.keys(), ...OTHER_PARTS.split(/\s+/)]);

/** GRASFIRE is two words. A word is parted only where both halves are known, or the second is “alarm”. */
function splitCompound(word: string): string[] {
  if (PARTS.has(word)) return [word];
  for (let at = 2; at <= word.length - 3; at++) {
    const halves = [word.slice(0, at), word.slice(at)];
    if (halves.every((half) => PARTS.has(half))) return halves;
  }
  return word.endsWith("alarm") ? [word.slice(0, -"alarm".length), "alarm"] : [word];
}

/** The wording as `phraseOf` gives it, with its words parted and written out. */
export function writtenOut(wording: string): string {
  const parted = wording.replace(/([a-z])([A-Z][a-z])/g, "$1 $2").replace(/([a-z]{3})(\d)/gi, "$1 $2");
  const words = wordsOf(parted).flatMap(splitCompound);
  return phraseOf(words.map((word) => WRITTEN_OUT.get(word) ?? word).join(" "));
}
