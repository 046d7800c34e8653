import { sum } from "@/lib/text/numbers";
import type { Field } from "../../record/inputs";
import type { ApiIncident } from "./incident";

export const LOSS_FIELDS = ["property-loss", "contents-loss"] as const satisfies Field[];

/** Each part is summed over the structures of the incident's analysis, and is unknown where none gives it. */
export function lossCells({ incident_analysis: analysis }: ApiIncident): Record<(typeof LOSS_FIELDS)[number], string> {
  const structures = analysis?.properties.flatMap((property) => property.structures) ?? [];
  const total = (key: keyof (typeof structures)[number]): string => {
    const given = structures.map((structure) => structure[key]).filter((dollars) => dollars !== "");
    return given.length > 0 ? String(sum(given.map(Number))) : "";
  };
  return {
    "property-loss": total("estimated_property_loss_value"),
    "contents-loss": total("estimated_contents_loss_value"),
  };
}
