// The department's own word on training: its ratings, the topics that it has switched off, and its drills.
import { desc, eq } from "drizzle-orm";
import { findTopic } from "@/lib/codes/topics";
import { isDay, shiftDays, today } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { drills, topicChoices } from "./schema/choices";
import type { Store } from "./store";

export type Drill = typeof drills.$inferSelect;
export type TopicChoice = typeof topicChoices.$inferSelect;

function checkTopic(topic: string): void {
  if (!findTopic(topic)) throw new Refusal(topic === "" ? "Choose a topic." : `${quoted(topic)} is no training topic.`);
}

export function readTopicChoices({ db }: Store): Map<string, TopicChoice> {
  return new Map(
    db
      .select()
      .from(topicChoices)
      .all()
      .map((choice) => [choice.topic, choice]),
  );
}

export function chooseTopic({ db }: Store, choice: TopicChoice): void {
  checkTopic(choice.topic);
  if (![1, 2, 3, 4, 5].includes(choice.consequence)) throw new Refusal("A rating is a whole number from 1 to 5.");
  db.insert(topicChoices).values(choice).onConflictDoUpdate({ target: topicChoices.topic, set: choice }).run();
}

/** Newest first. */
export function listDrills({ db }: Store): Drill[] {
  return db.select().from(drills).orderBy(desc(drills.date), desc(drills.id)).all();
}

export function logDrill({ db }: Store, drill: Omit<Drill, "id">): void {
  checkTopic(drill.topic);
  if (!isDay(drill.date)) throw new Refusal("Give the date of the drill.");
  // A day's grace, since the department may be east of the computer that serves it.
  if (drill.date > shiftDays(today(), 1))
    throw new Refusal("That date is in the future. Log a drill once it has been held.");
  if ((drill.shift?.length ?? 0) > 200) throw new Refusal("That shift's name is too long.");
  db.insert(drills).values(drill).run();
}

export function removeDrill({ db }: Store, id: number): void {
  db.delete(drills).where(eq(drills.id, id)).run();
}
