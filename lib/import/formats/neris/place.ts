import type { ApiPlace, ApiStreet } from "./incident";

export type PlaceCells = Record<"address" | "city" | "zip" | "latitude" | "longitude" | "neris-use", string>;

function joinFilled(separator: string, ...parts: string[]): string {
  return parts.filter((part) => part !== "").join(separator);
}

function apiStreet(parts: ApiStreet): string {
  if (parts.street === "") return "";
  return joinFilled(
    " ",
    parts.street_prefix_modifier,
    parts.street_prefix_direction,
    parts.street_prefix,
    parts.street_preposition_type_separator,
    parts.street,
    parts.street_postfix,
    parts.street_postfix_direction,
    parts.street_postfix_modifier,
  );
}

function apiAddress({ location }: ApiPlace): string {
  if (!location?.street) return "";
  const number = location.complete_number || `${location.number_prefix}${location.number}${location.number_suffix}`;
  if (number !== "") return `${number} ${apiStreet(location)}`;
  return joinFilled(" & ", ...[location, ...location.cross_streets.slice(0, 1)].map(apiStreet));
}

/** The point that was reported or, failing that, the one that NERIS found for the address. */
function apiPoint({ point, location }: ApiPlace): ApiPlace["point"] {
  return point?.some((degrees) => degrees !== 0) ? point : location?.geocoded_location?.point;
}

/** A place as cells. `otherwise` gives the address or the point where the place has none. */
export function placeCells(place: ApiPlace, otherwise?: ApiPlace | null): PlaceCells {
  const addressed = apiAddress(place) === "" && otherwise && apiAddress(otherwise) !== "" ? otherwise : place;
  const [longitude = "", latitude = ""] = (apiPoint(place) ?? (otherwise && apiPoint(otherwise)) ?? []).map(String);
  return {
    address: apiAddress(addressed),
    city: addressed.location?.incorporated_municipality || (addressed.location?.postal_community ?? ""),
    zip: addressed.location?.postal_code ?? "",
    latitude,
    longitude,
    "neris-use": place.location_use?.use_type ?? "",
  };
}
