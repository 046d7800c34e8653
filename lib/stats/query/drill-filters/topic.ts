// Which training topic a record counts under, as a look-up and as SQL.
import { sql, type SQL } from "drizzle-orm";
import { DISPATCH_CLASSES } from "@/lib/codes/dispatch/classes";
import { KINDS_OF_SEVERAL_TOPICS, topicOfWording } from "@/lib/codes/dispatch/topic";
import { kindOfNfirs, type Kind } from "@/lib/codes/kinds";
import { findNeris, nerisTypesOfTopic } from "@/lib/codes/neris/bridge";
import { ENTRIES } from "@/lib/codes/neris/entries";
import { LEVEL_JOINT } from "@/lib/codes/neris/value";
import { findTopic, TOPICS } from "@/lib/codes/topics";
import { lowerFirst } from "@/lib/text/words";
import { UNKNOWN } from "../dimensions";
import { onPacks, type DrillFilter } from "./drill-filter";

/** A call is practice at its topic, or only a sign of the hazard. */
export interface TopicRole {
  topic: string;
  isSign: boolean;
}

type Roles = Map<string, TopicRole>;

function rolesOf(
  list: "types" | "nerisTypes" | "dispatchClasses",
  entries: { key: string; topic?: string | null }[],
): Roles {
  return new Map<string, TopicRole>([
    ...entries.flatMap(({ key, topic }) => (topic ? [[key, { topic, isSign: false }] as const] : [])),
    ...TOPICS.flatMap(({ key: topic, signs }) =>
      (signs?.[list] ?? []).map((key) => [key, { topic, isSign: true }] as const),
    ),
  ]);
}

const BY_TYPE = rolesOf(
  "types",
  TOPICS.flatMap(({ key: topic, types }) => types.map((key) => ({ key, topic }))),
);
const BY_NERIS = rolesOf(
  "nerisTypes",
  TOPICS.flatMap(({ key: topic }) => nerisTypesOfTopic(topic).map((key) => ({ key, topic }))),
);
const BY_CLASS = rolesOf("dispatchClasses", [...DISPATCH_CLASSES]);

/** The kinds of call that fall under one topic. A rescue or a hazard could be any of several. */
const BY_KIND: Roles = new Map(
  Object.entries({
    "structure-fire": "structure-fire",
    "vehicle-fire": "vehicle-fire",
    "vegetation-fire": "wildland",
    crash: "roadway",
    medical: "medical",
    alarm: "alarms",
  } satisfies Partial<Record<Kind, string>>).map(([kind, topic]) => [kind, { topic, isSign: false }]),
);

export type ReportCodes = Record<"vocabulary" | "series" | "category" | "type" | "nerisType", string>;

/** A NERIS type feeds its topic directly, whatever the bridge makes of it. An old record's heading goes by its kind. */
export function roleOfReport({ vocabulary, series, category, type, nerisType }: ReportCodes): TopicRole | undefined {
  if (vocabulary === "NERIS") return BY_NERIS.get(findNeris("type", nerisType)?.key ?? "");
  if (type !== UNKNOWN) return BY_TYPE.get(type);
  return BY_KIND.get(kindOfNfirs(category === UNKNOWN ? series.charAt(0) : category) ?? "");
}

/** For a call with no report. Its class is the finer, and so decides where it has a topic. */
export function roleAsDispatched(dispatchClass: string, kind: string, wording: string): TopicRole | undefined {
  const topic = topicOfWording(wording, kind);
  return BY_CLASS.get(dispatchClass) ?? (topic === null ? BY_KIND.get(kind) : { topic, isSign: false });
}

/** Whether a reporting system has any type under the topic. */
export function hasTypeFor(vocabulary: string, topic: string): boolean {
  return [...(vocabulary === "NERIS" ? BY_NERIS : BY_TYPE).values()].some((role) => role.topic === topic);
}

/** Such a topic means much the same in NFIRS and NERIS. */
export function followsKind(topic: string): boolean {
  return [...BY_KIND.values()].some((role) => role.topic === topic);
}

function conditionOf(wanted: TopicRole): SQL {
  const keysIn = (roles: Roles): string[] =>
    [...roles]
      .filter(([, { topic, isSign }]) => topic === wanted.topic && isSign === wanted.isSign)
      .map(([key]) => key);
  const nerisTypes = keysIn(BY_NERIS);
  // A value that the code book lacks counts under its nearest heading.
  const underHeadings = ENTRIES.type
    .filter(({ isHeading }) => isHeading)
    .toSorted((left, right) => right.key.length - left.key.length)
    .map(({ key }) => sql`when instr(neris_type, ${key + LEVEL_JOINT}) = 1 then ${Number(nerisTypes.includes(key))}`);
  return sql`case vocabulary
    when 'NFIRS' then type in ${keysIn(BY_TYPE)} or (type = ${UNKNOWN} and series <> ${UNKNOWN} and kind in ${keysIn(BY_KIND)})
    when 'NERIS' then case
      when neris_type in ${ENTRIES.type.map(({ key }) => key)} then neris_type in ${nerisTypes}
      ${sql.join(underHeadings, sql` `)} else 0 end
    else case
      when dispatch_class in ${[...BY_CLASS.keys()]} then dispatch_class in ${keysIn(BY_CLASS)}
      when kind in ${[...KINDS_OF_SEVERAL_TOPICS]}
        then ${Number(!wanted.isSign)} and topic_of_wording(dispatch_type, kind) is ${wanted.topic}
      else kind in ${keysIn(BY_KIND)} end
    end`;
}

function topicFilter(isSign: boolean, about: string, caption: string): DrillFilter {
  return {
    about,
    of(key) {
      const topic = findTopic(key);
      return topic && onPacks(`${caption}: ${lowerFirst(topic.label)}`, conditionOf({ topic: key, isSign }));
    },
  };
}

export const TOPIC = topicFilter(false, "a training topic's key", "training topic");
export const TOPIC_SIGNS = topicFilter(
  true,
  "a training topic's key, for its scares and the like",
  "signs of the hazard",
);
