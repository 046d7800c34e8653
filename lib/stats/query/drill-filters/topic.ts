// Which training topic a record counts under, as a look-up and as SQL.
import { sql } from "drizzle-orm";
import { DISPATCH_CLASSES } from "@/lib/codes/dispatch/classes";
import { nerisTypesOfTopic } from "@/lib/codes/neris/bridge";
import { findTopic, TOPICS, topicOfType } from "@/lib/codes/topics";
import { lowerFirst } from "@/lib/text/words";
import type { DrillFilter } from "./drill-filter";

const TOPIC_OF_NERIS = new Map(TOPICS.flatMap(({ key }) => nerisTypesOfTopic(key).map((type) => [type, key])));

/** A NERIS type feeds its topic directly, whatever the bridge makes of it. */
export function topicOfReport(vocabulary: string, type: string, nerisType: string): string | undefined {
  return vocabulary === "NERIS" ? TOPIC_OF_NERIS.get(nerisType) : topicOfType(type)?.key;
}

export const TOPIC: DrillFilter = {
  about: "a training topic's key",
  of(key) {
    const topic = findTopic(key);
    const classes = DISPATCH_CLASSES.filter((each) => each.topic === key).map((each) => each.key);
    return (
      topic && {
        where: sql`case vocabulary when 'NFIRS' then type in ${topic.types} when 'NERIS' then neris_type in ${nerisTypesOfTopic(key)} else dispatch_class in ${classes} end`,
        caption: `training topic: ${lowerFirst(topic.label)}`,
      }
    );
  },
};
