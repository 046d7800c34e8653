// Model-made rules that sort a written-out phrase into a kind of call. A wrong kind is worse than none.
import type { Kind } from "../kinds";
import { anyOf } from "./phrasing";

/** Each of `all` must be found. The first rule that fits decides, and one with no kind ends the search. */
interface Rule {
  kind: Kind | null;
  all: RegExp[];
}

/** Any of the phrases, which commas part. */
function phrases(list: string): RegExp {
  return anyOf(...list.trim().split(/,\s+/));
}

function kindRule(kind: Kind | null, ...lists: string[]): Rule {
  return { kind, all: lists.map(phrases) };
}

const FIRE = "fire(?! (?:department|dept|unit|hydrant)), burning, ablaze, flames?, smolder\\w*";
const BUILDINGS = `structure, building, house, dwelling, domestic, institution\\w*, residential, (?<!motor )home, apartment, commercial, industrial, business,
  (?:high|hi|mid) ?rise, (?:single|multi) ?family, barn, garage, shed, outbuilding, school, hospital, church, hotel, motel,
  warehouse, restaurant, chimney, flue, appliance, kitchen, oven, stove, dryer, cooking, basement, attic, roof, porch, deck`;
const VEHICLES = `vehicle, car, auto, automobile, truck, bus, motorcycle, atv, semi, tractor, rv, motor ?home, camper, boat, vessel, marine,
  caravan, lorry, van, tram, ship, machinery, train, rail, railcar, locomotive, aircraft`;
const VEGETATION =
  "vegetation, brush, grass, woods, field, forest, wild ?land, wild, weeds?, mulch, bark, leaves, bush(?:es)?, natural cover, nat cov, gorse, heath, moorland";
const OTHER_FUELS = `trash, rubbish, garbage, refuse, debris, dumpster, outside, encampment, pole, transformer, electrical, wire, grill, bbq,
  bin, skip, tank, fence, tree, other, misc\\w*, unknown, uncategorized, unclassified, out$, cold, extinguished`;
const CRASH = `crash, collision, roll ?over, overturned, hit (?:and )?run, traffic transportation, transportation incidents?,
  ^traffic (?:unknown status|high mech\\w*|major incident|other hazard|not alert|serious|into struct\\w*|pinned|trapped),
  motor vehicle incident, (?:pedestrian|cyclist|bicyclist|bicycle|bike) (?:struck|hit), struck by (?:a )?(?:vehicle|car|train),
  (?:auto|vehicle|car) (?:vs? |versus )?(?:pedestrian|bicycle|bike), (?:vehicle|car|auto) (?:into|vs?|versus) \\w+`;
const COMPLAINTS = `abdominal, abdpn, allerg\\w*, altered, altmen, amputation, anaph\\w*, assault, asthm\\w*, behav\\w*, bites?, bleeding, breathing,
  cardiac, chest, childbirth, chok\\w*, convuls\\w*, cpr, cvac?, dehydrat\\w*, diabet\\w*, diffbr, dizz\\w*, doa, deceased, obvious death, ^drugs?$, edp, etoh, intox\\w*, sob, electrocution, eye,
  faint\\w*, fall, fever, flu, fracture, gsw, gun ?shot wound, head ?ache, heart, ha?emorrhag\\w*, hypo\\w*, hyperten\\w*, ill, illness,
  ingestion, heroin, labor, lacerations?, maternity, mental, miscarriage, nausea, ob, obstetric\\w*, od, overdose, pains?, pandemic,
  penetrating, poisoning, pregnan\\w*, psyc\\w*, respir\\w*, seizure, shooting, sick, sickness, stab, stabbing, stings?, stroke, suicid\\w*,
  syncop\\w*, trauma\\w*, unconscious\\w*, unresponsive, vomiting, weakness, (?:heat|cold) (?:expos\\w*|emergency|exhaustion),
  (?:man|person|woman) down, unknown problem, blood pressure,
  (?:environmental|toxic) exposure, extreme temperature, ^burn(?: pri\\w* \\w+)?$`;
const AMBULANCE = `medical, medics?, paramedic, ems, emd, [ab]ls, ambulance, patient, inter ?facility, ift, first aid,
  aid (?:response|call|emergency|code), (?:routine|emergency|distance|hospital) (?:transport|transfer)`;

/** A "box alarm" or a "second alarm" is the size of a response, and no alarm system. */
const RESPONSE_SIZES = "box|still|\\d(?:st|nd|rd|th)?|first|second|third|one|two|three|full|general";

const TEST_CALL = "test, testing, drill, training";
const MOVE_UP = `move ?up, status move, (?:station|unit|district|area|zone) (?:cover\\w*|fill|transfer), cover assignment, fill in,
  relocat\\w*, change of quarters, ^cover\\w*$, ^post(?:ing)?(?: move)?$`;

const RULES: readonly Rule[] = [
  kindRule(null, TEST_CALL),
  kindRule("service", MOVE_UP),
  // Police work, and wording that names two kinds.
  kindRule(
    null,
    "burglar\\w*, intrusion, hold ?up, panic alarm, robbery, theft, warrant, shots, prisoner, good intent or, fire (?:and|or) ems",
  ),
  kindRule(null, "rescue", "hazmat, hazard mat"),
  kindRule(
    "service",
    "fire (?:watch|police|inspection|prevention), inspection, public (?:relations?|education), special event",
  ),
  kindRule(
    "good-intent",
    "good intent, cancell?ed, (?:control(?:led)?|authorized|prescribed|permitted|planned) burn\\w*, prescribed fire, hazard reduction, burn ?off",
  ),
  kindRule(
    "service",
    "(?:illegal|unauthorized|unlawful|open|unpermitted) (?:open )?(?:burn\\w*|fire), fire lift assist, burn(?:ing)? complaint",
  ),
  kindRule(
    "medical",
    "(?:medical|life|ems) (?:alarm|alert), alarm (?:activation )?medical, life ?line, burn (?:victim|patient|injury), burns, scalds?, person on fire",
  ),
  kindRule("hazard", "fire (?:hazard|menace)"),
  kindRule("rescue", "inaccessible"),
  kindRule("hazard", "aircraft, airport", "emergency, stand ?by, alert, in ?flight"),
  kindRule("hazard", "landing zone, lz, helicopter landing"),

  kindRule(
    "rescue",
    "boat, watercraft, vessel, swimmer",
    "distress, collision, accident, capsized, overturned, sinking",
  ),
  kindRule("rescue", "lift release, shut in (?:a )?lift"),
  kindRule("service", "^effecting entry, ^animal assist, ^removal of objects, ^assist other agenc\\w*, ^flooding$"),
  kindRule("service", "^flooding", "make safe, advice, pumping"),
  kindRule("hazard", "^spill (?:and )?leak, ^making safe"),
  kindRule("rescue", "elevator, escalator", "accident, rescue, entrap\\w*, stuck"),
  kindRule("rescue", "(?:aircraft|train|rail) (?:crash|collision|accident|down), derail\\w*"),
  kindRule("crash", CRASH),
  kindRule("medical", "diving, scuba, cerebrovascular", "accident"),
  kindRule(null, "industrial, farm, machine\\w*, hunting", "accident"),
  kindRule("crash", "accident"),

  kindRule("structure-fire", "(?:structure|building|house|working) fire(?! alarm)"),
  kindRule("vegetation-fire", "(?:brush|grass) alarm"),
  kindRule("hazard", "carbon monoxide", "symptoms?, illness, sick, ill, poisoning, leak"),
  kindRule("alarm", `(?<!\\b(?:${RESPONSE_SIZES}) )alarm, detector, water ?flow, pull station, sprinkler activation`),
  kindRule(
    "hazard",
    "carbon monoxide (?:incident|emergency|investigation|check|call|inhalation|problem|denied_medical), ^carbon monoxide$",
  ),

  kindRule("service", "stand ?by"),
  kindRule("vegetation-fire", FIRE, VEGETATION),
  kindRule("vehicle-fire", FIRE, VEHICLES),
  kindRule("other-fire", FIRE, "trash, rubbish, garbage, dumpster, outside, denied_struct"),
  kindRule("good-intent", "^fire smoke (?:check|investigation)"),
  kindRule(null, FIRE, "investigation, assist, service"),
  kindRule("structure-fire", FIRE, BUILDINGS),
  kindRule("other-fire", FIRE, OTHER_FUELS),
  kindRule("other-fire", "^(?:small|secondary) fire$, bonfire"),
  kindRule(null, FIRE),

  kindRule("service", "animals?(?! (?:bites?|attack)), livestock", "rescue, trapped, stuck, assist"),
  kindRule("rescue", "drown\\w*", "rescue"),
  kindRule("medical", "drown\\w*, electrocution, shock, lift assist (?:with |w )?injury"),
  kindRule(
    "rescue",
    `elevator, escalator, extrication, entrap\\w*, trapped, confined space, trench, (?:high|low) angle, swift ?water, lock ?in, locked in,
     (?:water|ice|rope|river|surf|ocean|vehicle|marine|boat|mountain|cliff|trail|technical|tech|backcountry|machinery|industrial|special) rescue,
     rescue (?:water|ice|rope|technical|tech|general), search (?:and )?rescue, lost person, sinking vehicle, flood ?water,
     (?:person|vehicle|car) in (?:the )?water, (?:structure|building) collapse`,
  ),
  kindRule(
    "service",
    "water (?:leak|problem|removal|job|main|condition|evacuation|shut ?off), (?:broken|burst) (?:water )?pipe, hydrant, pump detail, flood\\w* (?:basement|condition)",
  ),
  kindRule("service", "smoke removal"),
  kindRule("good-intent", "smoke", "investigation, check, odor, outside, area, report, sighting, scare"),
  kindRule(
    "hazard",
    `hazmat, hazard, spill, fumes, explosion, bomb, suspicious (?:package|substance|powder), wire, arcing, transformer, power ?lines?,
     lines? down, electrical, tree (?:down|fall), (?:down|downed|fall) tree, road obstruction, wash ?down, natural gas, propane`,
  ),
  kindRule(
    "hazard",
    "gas, fuel, oil, gasoline, diesel, chemical, fluids?",
    "leak, break, rupture, main, line, release, highway, road\\w*, investigation, odor",
  ),
  kindRule("good-intent", "odor"),
  kindRule(
    "service",
    `lift(?:ing)? assist, (?:public|citizen|invalid|police|motorist|resident) assist, assist (?:an? |the )?(?:public|citizen|invalid|police|person),
     public service, service call, ^service$, lock ?out, locked out, unlock, disabled vehicle, animal (?:rescue|problem), welfare check, check (?:the )?welfare,
     traffic control, ring removal, knox`,
  ),
  kindRule("other", "lightning strike, weather, storm, tornado, earthquake, hurricane"),
  kindRule("crash", "vehicle, motorcycle, auto, car, traffic", "injury"),
  kindRule("medical", COMPLAINTS),
  kindRule(null, "special service, special assignment"),
  kindRule("medical", AMBULANCE),
  // Some logs add "injury" to a call of any kind.
  kindRule(null, "rescue, structure, train"),
  kindRule("medical", "injury"),
];

/** Undefined where no rule fits, and null where one says that the phrase settles nothing. */
export function kindOfPhrase(phrase: string): Kind | null | undefined {
  return RULES.find(({ all }) => all.every((pattern) => pattern.test(phrase)))?.kind;
}

const FUEL = new RegExp(phrases([BUILDINGS, VEHICLES, VEGETATION, OTHER_FUELS].join(", ")), "g");
const SIZE = new RegExp(phrases("small, large, major, minor, working, confirmed, possible, reported, type, or"), "g");

/** The phrase only names something that can burn, as the second half of "Fire: Vehicle" does. */
export function namesOnlyFuel(phrase: string): boolean {
  return phrase.replace(FUEL, "").replace(SIZE, "").trim() === "";
}

const NO_CALL = phrases(`${TEST_CALL}, ${MOVE_UP}, ^incident complex$, ^out of service$, oos`);

export function soundsLikeNoCall(phrase: string): boolean {
  return NO_CALL.test(phrase);
}
