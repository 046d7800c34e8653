// The department's response objectives. They are kept among the settings, and so are in backups.
import { Refusal } from "@/lib/text/refusal";
import { readSettings, writeSettings, type Objective, type Settings } from "./settings";
import { inTransaction, type Store } from "./store";

/** A goal that an earlier release stored is the first objective. */
export function objectivesIn({ objectives, responseGoalSeconds: seconds }: Settings): Objective[] {
  const goal = { isEmergentOnly: false, interval: "response", people: null, percent: 90 } as const;
  return objectives ?? (seconds === null ? [] : [{ kinds: [], ...goal, seconds }]);
}

/** The seconds of the first objective for the response time of every call, which figures on all calls are held against. */
export function responseGoalIn(settings: Settings): number | null {
  const isGeneral = ({ interval, kinds, isEmergentOnly }: Objective): boolean =>
    interval === "response" && kinds.length === 0 && !isEmergentOnly;
  return objectivesIn(settings).find(isGeneral)?.seconds ?? null;
}

/** The same for two objectives that ask the same. */
export function objectiveKey({ interval, people, seconds, percent, isEmergentOnly, kinds }: Objective): string {
  return [interval, people ?? [], seconds, percent, isEmergentOnly ? "emergent" : [], kinds.toSorted()]
    .flat()
    .join("_");
}

function changeObjectives(store: Store, change: (objectives: Objective[]) => Objective[]): void {
  inTransaction(store, () =>
    writeSettings(store, { objectives: change(objectivesIn(readSettings(store))), responseGoalSeconds: null }),
  );
}

/** Adds the objective, or puts it in the place of the one with the key `replacing`. */
export function saveObjective(store: Store, objective: Objective, replacing?: string): void {
  changeObjectives(store, (objectives) => {
    const [keys, key] = [objectives.map(objectiveKey), objectiveKey(objective)];
    if (key !== replacing && keys.includes(key)) throw new Refusal("You already have that objective.");
    if (replacing === undefined) return [...objectives, objective];
    if (!keys.includes(replacing)) throw new Refusal("That objective has changed. Reload the page and try again.");
    return objectives.with(keys.indexOf(replacing), objective);
  });
}

export function removeObjective(store: Store, key: string): void {
  changeObjectives(store, (objectives) => objectives.filter((objective) => objectiveKey(objective) !== key));
}
