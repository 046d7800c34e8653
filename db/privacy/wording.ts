// What a dispatcher's words give away. The lists are model-made, and broad on purpose: a place hidden for nothing costs little.

export function anyWordOf(list: string): RegExp {
  return new RegExp(`\\b(?:${list.trim().split(/\s+/).join("|").replaceAll("*", "[a-z]*").replaceAll("_", " ?")})\\b`);
}

/** "*" stands for any letters, and "_" for a space or none. */
const PATIENT_WORDS = anyWordOf(`
  *medic* med meds ems emd emt als* bls* mci amb* patient* pt pts victim* casualt* aid_call first_aid sick* ill illness ailment
  life_line life_alert life_alarm life_call life_assist* life_threat* pendant* pers panic* duress help* distress* emergency_button
  fall* fell lift* invalid* disab* elder* wheelchair* assist* asst welfare well_being wellness well_check well_person check_on
  person* people subject* subj man woman male* female* child* infant* baby juvenile* pediatric* ped peds pedestrian* *cyclist*
  suicid* suic self_harm jump* hanging* psych* mental* behavio* emotion* edp 5150 crisis altered ams ecomm
  overdos* od poison* ingest* intox* drunk* alcohol* etoh drug* narc* naloxone opi*
  cardi* card heart* chest arrest cpr aed code_blue stroke* cva tia seiz* convuls* diab* syncop* faint* dizz* weak* uncon* unresp*
  breath* resp respirat* sob asthma* chok* allerg* anaphyl* sting* bite* bleed* blood* hemorr* lacerat* wound* fractur*
  inj* hurt* trauma* pain* *ache abdom* abd nausea* vomit* fever* flu covid* pandemic infect* sepsis symptom* sympt sx
  pregnan* ob obstet* matern* labor *birth miscarr* hospice dialysis catheter oxygen interfacility transport transfer
  burns burned burn_injury scald* inhal* electrocut* shock* exposure hypotherm* hypertherm* heat_exhaustion drown* overcome collaps* monoxide_emergency co_emergency
  assault* stab stabb* shot* shoot* gun* gsw rape* sexual* domestic* violen* abuse* fight* police* law
  dead death* deceased doa body fatal* cardiac unknown_problem unk_prob* unknown_emergency
  rescue* *trap trapp* entrap* entrp extricat* pinned struck crash* collision* accident accidents acc mva mvc mvi tc wreck* rollover
`);

/**
 * A priority dispatch code: "17A1", "09-E-01", "6D". Protocols 1 to 49 are medical, and those from 100 are the police's.
 * Of the fire protocols, 52 has medical alarms and 53 has lift assists, so any such code counts.
 */
const PRIORITY_CODE =
  /(?<![a-z\d])[a-z]?\d{1,3}(?:[ -]?[a-eo][ -]?\d{1,2}[a-z]?|-?[a-eo]|[ -]?(?:alpha|bravo|charlie|delta|echo|omega)\d*)\b/i;

/** What a call with no patient is dispatched as. */
const PROPERTY_WORDS = anyWordOf(`
  *fire* alarm* alrm alm afa box smok* detector* sprinkler* water* flow pull burn* flame* chimney struct* brush grass veg* wild*
  trash rubbish dumpster appliance* cooking stove oven gas co carbon odor* smell* fume* leak* spill* fuel haz* chemical*
  wire* line lines pole* power electri* arc* transformer* utility explo* bomb* package* tree* storm* weather wind* flood* lightning
  investigat*
`);

export function plainWords(wording: string): string {
  return wording
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|[^a-z\d]+/g, " ");
}

/** "unclear" is a local code or anything else that says neither. */
export function subjectOf(wording: string): "patient" | "property" | "unclear" {
  const words = plainWords(wording);
  const dotless = plainWords(wording.replaceAll(".", ""));
  if (PATIENT_WORDS.test(words) || PATIENT_WORDS.test(dotless) || PRIORITY_CODE.test(wording)) return "patient";
  // "Fire: " names the service that was sent, and says nothing of the call.
  return PROPERTY_WORDS.test(plainWords(wording.replace(/^fire\s*:/i, ""))) ? "property" : "unclear";
}

export const STREET =
  "(?:st|street|ave?|avenue|rd|road|dr|drive|blvd|boulevard|ln|lane|ct|court|pl|place|ter|terrace|cir|circle|hwy|highway|pkwy|parkway|trl|trail|way|pike|sq|square|loop|alley|route|rte)";

const PLACE_STARTS = new RegExp(
  [
    // "at Sunrise Care", "@ Oak and Elm"
    String.raw`@|\b(?:at|near|behind)\s+(?!(?:the|an?|home|risk|large|scene|station|airport|helicopter|landing)\b)(?=\S)`,
    // "12 N Oak St", "N1234 County Road X"
    String.raw`\b[nsew]?\d[\da-z-]*\s+(?:[\w.'’]+\s+){1,4}${STREET}\b`,
    // "1234 Broadway", though not "111 Building fire" or "5150 hold", where the number leads
    String.raw`(?<=[a-z]\W{1,3})\d{3,}\s+(?!gal|lb|ft|feet|ppm|volt)[a-z]{3}`,
    // "Oak St & Elm St"
    String.raw`\b\w+\s+(?:(?:st|ave|rd|blvd|ln)\b|${STREET}\s*(?:&|and\b))`,
    String.raw`\b(?:apt|apartment|room|rm|suite|lot)\b[ .#]*\d`,
    // A point, or a telephone number
    String.raw`-?\b\d{1,3}\.\d{3}|\(?\b\d{3}\W{1,2}\d{3}\W\d{4}\b`,
  ].join("|"),
  "i",
);

/** The wording up to where it starts to name a place: "Fall at 12 Oak St" is "Fall …". */
export function withoutPlace(wording: string): string {
  const start = wording.search(PLACE_STARTS);
  return start < 0 ? wording : `${wording.slice(0, start).replace(/[\s,;:(–—-]+$/, "")} …`.trim();
}
