/** How the town's addresses of one NFIRS property use are made. */
export interface PropertyUse {
  /** How many there are in a town of the demo's size. */
  count: number;
  /** A typical building's value in dollars; 0 where there is no building. */
  value: number;
  setting: "downtown" | "anywhere" | "edge";
  /** The last words of a business name, where the property has one. */
  trade?: string;
}

export const PROPERTY_USES = {
  "121": { count: 3, value: 1_800_000, setting: "anywhere", trade: "Gymnasium" },
  "131": { count: 30, value: 900_000, setting: "anywhere", trade: "Chapel" },
  "151": { count: 2, value: 3_000_000, setting: "downtown", trade: "Library" },
  "161": { count: 80, value: 550_000, setting: "downtown", trade: "Diner" },
  "162": { count: 18, value: 380_000, setting: "downtown", trade: "Tavern" },
  "213": { count: 10, value: 7_000_000, setting: "anywhere", trade: "Elementary School" },
  "215": { count: 4, value: 19_000_000, setting: "anywhere", trade: "High School" },
  "311": { count: 5, value: 5_000_000, setting: "anywhere", trade: "Nursing Home" },
  "331": { count: 1, value: 60_000_000, setting: "downtown", trade: "Hospital" },
  "341": { count: 14, value: 1_400_000, setting: "downtown", trade: "Clinic" },
  "361": { count: 1, value: 9_000_000, setting: "downtown", trade: "Jail" },
  "419": { count: 8000, value: 190_000, setting: "anywhere" },
  "429": { count: 220, value: 1_300_000, setting: "anywhere", trade: "Apartments" },
  "439": { count: 6, value: 320_000, setting: "downtown", trade: "Rooming House" },
  "449": { count: 9, value: 4_200_000, setting: "downtown", trade: "Hotel" },
  "459": { count: 9, value: 3_400_000, setting: "anywhere", trade: "Assisted Living" },
  "511": { count: 16, value: 420_000, setting: "anywhere", trade: "Corner Store" },
  "519": { count: 10, value: 2_600_000, setting: "anywhere", trade: "Grocery" },
  "571": { count: 16, value: 650_000, setting: "anywhere", trade: "Fuel Stop" },
  "579": { count: 22, value: 480_000, setting: "anywhere", trade: "Auto Repair" },
  "581": { count: 7, value: 5_500_000, setting: "edge", trade: "Discount Store" },
  "599": { count: 110, value: 850_000, setting: "downtown", trade: "Offices" },
  "655": { count: 40, value: 0, setting: "edge" },
  "700": { count: 22, value: 4_500_000, setting: "edge", trade: "Manufacturing" },
  "808": { count: 90, value: 7000, setting: "anywhere" },
  "881": { count: 140, value: 24_000, setting: "anywhere" },
  "888": { count: 3, value: 1_500_000, setting: "edge", trade: "Township Fire Station" },
  "891": { count: 20, value: 2_800_000, setting: "edge", trade: "Warehouse" },
  "931": { count: 120, value: 0, setting: "edge" },
  "936": { count: 70, value: 0, setting: "anywhere" },
  "938": { count: 30, value: 0, setting: "anywhere" },
  "946": { count: 5, value: 0, setting: "edge" },
  "961": { count: 70, value: 0, setting: "edge" },
  "962": { count: 700, value: 0, setting: "anywhere" },
  "963": { count: 180, value: 0, setting: "downtown" },
  "965": { count: 120, value: 0, setting: "downtown" },
  "981": { count: 12, value: 0, setting: "edge" },
} as const satisfies Record<string, PropertyUse>;

export type PropertyCode = keyof typeof PROPERTY_USES;

export const PROPERTY_CODES = Object.keys(PROPERTY_USES) as PropertyCode[];
