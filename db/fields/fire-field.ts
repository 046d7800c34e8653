// The entry of a field that holds one of a fire's details. Safe to load in a browser.
import { fireDetail, fireDetailLabel, FIRE_DETAIL_NAMES, type FireDetailName } from "@/lib/codes/fire/details";
import { fireDetailReader } from "@/lib/codes/fire/read";
import { lazy } from "@/lib/text/lazy";
import type { FieldDimension, InputField, StoredField } from "./field";

type FireField<Name extends FireDetailName> = Omit<StoredField, "type" | "inputs" | "dimension" | "isRequired"> & {
  type: "text";
  inputs: Record<Name, InputField>;
  dimension: FieldDimension & { name: Name };
};

export function fireColumn(name: FireDetailName): string {
  return name.replace("-", "_");
}

/** Its input, its dimension and its column all go by `name`. */
export function fireField<Name extends FireDetailName>(name: Name, headers: string[], also: string): FireField<Name> {
  const [{ title, labels }, reader] = [fireDetail(name), lazy(() => fireDetailReader(name))];
  const parse = (text: string): string | null => reader()(text);
  const input: InputField = {
    label: title,
    kind: "text",
    headers,
    also: `code description type ${also}`,
    parse,
    isRare: true,
  };
  return {
    column: fireColumn(name),
    type: "text",
    inputs: { [name]: input } as Record<Name, InputField>,
    read: "cell",
    export: title,
    page: ["fire", FIRE_DETAIL_NAMES.indexOf(name), title],
    dimension: {
      name,
      title,
      order: "calls",
      labelOf: (key) => fireDetailLabel(name, key),
      keyOf: parse,
      example: Object.keys(labels)[0],
    },
  };
}
