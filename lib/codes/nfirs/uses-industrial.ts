import type { Entry } from "./entry";

/** Property uses of groups 600 and 700. */
export const INDUSTRIAL_USES: readonly Entry[] = [
  {
    key: "600",
    label: "Industrial, utility, defense, agriculture, mining, other",
    short: "Other industry, utility or farm",
    summary: "An industrial, utility, military, farming or mining site that no more specific code describes.",
  },
  {
    key: "610",
    label: "Energy production plant, other",
    short: "Other energy plant",
    summary: "A plant that produces energy, where 614 and 615 do not fit.",
  },
  {
    key: "614",
    label: "Steam- or heat-generating plant",
    short: "Steam or heating plant",
    summary: "A plant that makes steam or heat for use elsewhere.",
  },
  {
    key: "615",
    label: "Electric-generating plant, regardless of fuel source",
    short: "Power plant",
    summary: "A plant that makes electricity from any fuel, for public or private use.",
    includes: ["generation for rail transport", "nuclear plants that produce electricity"],
    seeAlso: ["642"],
  },
  {
    key: "629",
    label: "Laboratory or science laboratory",
    short: "Laboratory",
    summary:
      "A property given over to experiments or testing. A small lab that serves some other operation takes that property's code.",
    includes: [
      "chemical, medical and biological labs",
      "materials testing, psychological, electronics and general research labs",
      "classrooms and offices that serve the lab",
    ],
  },
  { key: "631", label: "Defense, military installation", summary: "A base, office or other site of the armed forces." },
  { key: "632", label: "Flight control tower", summary: "The tower from which air traffic is directed." },
  {
    key: "635",
    label: "Computer center",
    summary: "A property given over to computing equipment.",
    includes: ["computer laboratories"],
  },
  {
    key: "639",
    label: "Communications center",
    summary: "A site that sends or relays signals.",
    includes: ["radio and TV facilities", "telecommunications facilities"],
  },
  {
    key: "640",
    label: "Utility or distribution system, other",
    short: "Other utility system",
    summary: "A utility network or works that 642 to 648 do not cover.",
  },
  {
    key: "642",
    label: "Electrical distribution",
    summary: "The equipment that carries power from the plant to its users.",
    includes: ["substations", "transformers", "utility poles"],
    seeAlso: ["983"],
  },
  {
    key: "644",
    label: "Gas distribution, gas pipeline",
    summary: "The mains and stations that carry fuel gas to its users.",
    seeAlso: ["983"],
  },
  {
    key: "645",
    label: "Flammable liquid distribution system, flammable liquid pipeline",
    short: "Flammable liquid pipeline",
    summary: "The pipes and pumps that move fuel or other liquids that burn.",
  },
  { key: "647", label: "Water utility", summary: "Works that collect, treat, store or deliver a water supply." },
  {
    key: "648",
    label: "Sanitation utility",
    summary: "Works that treat or destroy a community's waste.",
    includes: ["incinerators", "industrial rubbish burners"],
    excludes: [{ what: "dumps and landfills", use: ["919"] }],
  },
  {
    key: "655",
    label: "Crops or orchard",
    summary: "Land or buildings where plants are grown for sale.",
    includes: ["plant nurseries and greenhouses", "processing or packing of crops or fruit on the same property"],
  },
  {
    key: "659",
    label: "Livestock production",
    summary: "A place where animals are raised for food or other products.",
    includes: ["milking facilities", "poultry and egg farms", "fish hatcheries"],
    excludes: [
      { what: "crops and orchards", use: ["655"] },
      { what: "meat and milk processing plants", use: ["700"] },
    ],
    seeAlso: ["819"],
  },
  {
    key: "669",
    label: "Forest, timberland, woodland",
    summary:
      "Land covered by trees, with any works inside it that extract, concentrate or distill what is gathered there.",
    includes: [
      "standing timber that is not being logged",
      "wildlife preserves",
      "tracts where forest is planted, replanted or conserved",
      "areas where wild rubber, bark, roots and similar are gathered",
    ],
    excludes: [{ what: "grassland and brush", use: ["931"] }],
  },
  {
    key: "679",
    label: "Mine, quarry",
    summary: "A site where raw natural material is taken from the earth, at the surface or below it.",
    includes: [
      "coal, ore, salt, chemical, mineral and peat mines",
      "gravel pits, and stone and gravel quarries",
      "oil and natural gas wells",
    ],
    seeAlso: ["982"],
  },
  {
    key: "700",
    label: "Manufacturing, processing",
    summary: "A property where materials, organic or not, are turned into new products by machine or by chemistry.",
    includes: [
      "factories of every kind",
      "processing, assembly, mixing and packing",
      "finishing, decorating and repair work",
    ],
  },
];
