// A response objective, for a reader who does not know "turnout" or "emergent".
import type { Objective } from "@/db/settings";
import { callsInWords } from "@/lib/stats/questions/objectives/names";
import { counted } from "@/lib/text/numbers";
import { minutesInWords } from "../blocks";

/** "arrive within 8 minutes of the alarm, on 90% of all calls". */
export function goalInWords(objective: Objective): string {
  const { interval, people, seconds, percent } = objective;
  const limit = `within ${minutesInWords(seconds)}`;
  const task: Record<Objective["interval"], string> = {
    "call-processing": `dispatch a unit ${limit} of the 911 call`,
    turnout: `be on the way ${limit} of dispatch`,
    travel: `drive to the scene ${limit}`,
    response: `arrive ${limit} of the alarm`,
    total: `arrive ${limit} of the 911 call`,
    force: `have ${counted(people ?? 0, "person", "people")} on scene ${limit} of the alarm`,
  };
  return `${task[interval]}, on ${percent}% of ${callsInWords(objective, "emergency")}`;
}
