// The parts of an API incident that Runsheet reads. It is laxer than the published schemas, and fits payloads and responses.
import * as z from "zod";

const text = z
  .union([z.string(), z.number().transform(String)])
  .nullish()
  .transform((value) => value ?? "");

function lenientList<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

function optional<Shape extends z.ZodRawShape>(shape: Shape): z.ZodOptional<z.ZodNullable<z.ZodObject<Shape>>> {
  return z.object(shape).nullish();
}

const street = z.object({
  street_prefix_modifier: text,
  street_prefix_direction: text,
  street_prefix: text,
  street_preposition_type_separator: text,
  street: text,
  street_postfix: text,
  street_postfix_direction: text,
  street_postfix_modifier: text,
});

const geometry = z.object({ coordinates: z.tuple([z.number(), z.number()], z.number()) });

/** Longitude, then latitude. Null for a link to the point, which is never followed, and for a projected one. */
const point = z
  .union([
    z
      .object({ crs: text.refine((crs) => /^$|4326$|4269$/.test(crs)), geometry })
      .transform((wrapped) => wrapped.geometry),
    geometry,
  ])
  .transform(({ coordinates }) => coordinates)
  .nullish()
  .catch(null);

const location = street.extend({
  complete_number: text,
  number_prefix: text,
  number: text,
  number_suffix: text,
  incorporated_municipality: text,
  postal_community: text,
  postal_code: text,
  cross_streets: lenientList(street),
  geocoded_location: z.object({ point }).nullish().catch(null),
});

const place = z.object({ location: location.nullish(), point, location_use: z.object({ use_type: text }).nullish() });

const unit = z.object({
  unit_neris_id: text,
  reported_unit_id: text,
  unable_to_dispatch: z.boolean().nullish(),
  dispatch: text,
  enroute_to_scene: text,
  on_scene: text,
  unit_clear: text,
  staffing: text,
  response_mode: text,
});

const structure = z.object({ estimated_property_loss_value: text, estimated_contents_loss_value: text });

export const API_INCIDENT = z.object({
  neris_id: text,
  last_modified: text,
  base: place.extend({ department_neris_id: text, incident_number: text }),
  incident_types: lenientList(z.object({ type: text, primary: z.boolean().nullish() })),
  incident_status: z.object({ status: text }).nullish(),
  dispatch: place
    .extend({
      incident_number: text,
      incident_code: text,
      call_arrival: text,
      call_answered: text,
      call_create: text,
      incident_clear: text,
      unit_responses: lenientList(unit),
    })
    .nullish(),
  unit_responses: lenientList(unit),
  aids: lenientList(z.object({ aid_direction: text, department_neris_id: text })),
  fire_detail: optional({ location_detail: optional({ cause: text, room_of_origin_type: text, acres_burned: text }) }),
  smoke_alarm: optional({
    presence: optional({
      type: text,
      operation: optional({ alerted_failed_other: optional({ type: text, failure_reason: text }) }),
    }),
  }),
  fire_suppression: optional({
    presence: optional({ type: text, operation_type: optional({ effectiveness: optional({ type: text }) }) }),
  }),
  actions_tactics: z
    .object({ action_noaction: z.object({ actions: lenientList(text), noaction_type: text }).nullish() })
    .nullish(),
  casualty_rescues: lenientList(
    z.object({ type: text, casualty: z.object({ injury_or_noninjury: z.object({ type: text }).nullish() }).nullish() }),
  ),
  exposures: lenientList(place.extend({ location_detail: z.object({ type: text, item_type: text }).nullish() })),
  /** No part of NERIS's incident: a pull fetches it and puts it here. */
  incident_analysis: optional({ properties: lenientList(z.object({ structures: lenientList(structure) })) }),
});

export type ApiIncident = z.output<typeof API_INCIDENT>;
export type ApiPlace = z.output<typeof place>;
export type ApiStreet = z.output<typeof street>;
export type ApiUnit = z.output<typeof unit>;
