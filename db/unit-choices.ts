// What the department says of its units.
import { eq } from "drizzle-orm";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { unitChoices } from "./schema/choices";
import { inTransaction, type Store } from "./store";

export type UnitChoice = typeof unitChoices.$inferSelect;
export type UnitDetails = Omit<UnitChoice, "unit" | "sameAs">;

const MOST = { characters: 60, crew: 30 };

export function readUnitChoices({ db }: Store): Map<string, UnitChoice> {
  return new Map(
    db
      .select()
      .from(unitChoices)
      .all()
      .map((choice) => [choice.unit, choice]),
  );
}

function isWhole(value: number | null | undefined, least: number, most: number): boolean {
  return value == null || (Number.isInteger(value) && value >= least && value <= most);
}

function whyRefused({
  name,
  station,
  type,
  crew,
  staffedFrom,
  staffedTo,
  staffedDays,
}: Partial<UnitDetails>): string | null {
  if ([name, station, type].some((text) => text && (text.length > MOST.characters || /\p{Cc}/u.test(text))))
    return `A name, a station or a type can have ${MOST.characters} characters, on one line.`;
  if (!isWhole(crew, 1, MOST.crew)) return `The usual crew must be a whole number from 1 to ${MOST.crew}.`;
  if (![staffedFrom, staffedTo].every((hour) => isWhole(hour, 0, 23)) || (staffedFrom == null) !== (staffedTo == null))
    return "Give both the hour at which staffing begins and the hour at which it ends, or neither.";
  return staffedDays == null || /^(?=.)1?2?3?4?5?6?7?$/.test(staffedDays) ? null : "Choose at least one staffed day.";
}

function setChoice({ db }: Store, unit: string, set: Partial<UnitChoice>): void {
  db.insert(unitChoices)
    .values({ unit, ...set })
    .onConflictDoUpdate({ target: unitChoices.unit, set })
    .run();
}

/** Stores the details given, and leaves the others. */
export function describeUnit(store: Store, unit: string, details: Partial<UnitDetails>): void {
  const reason = whyRefused(details);
  if (reason) throw new Refusal(`${unit}: ${reason}`);
  setChoice(store, unit, details);
}

/** Counts `spelling`, and any spelling that is joined to it, as `unit`. The records keep what their files wrote. */
export function joinUnits(store: Store, spelling: string, unit: string): void {
  inTransaction(store, () => {
    const sameAs = readUnitChoices(store).get(unit)?.sameAs ?? unit;
    if (sameAs === spelling) throw new Refusal(`${quoted(spelling)} and ${quoted(unit)} are already one unit.`);
    store.db.update(unitChoices).set({ sameAs }).where(eq(unitChoices.sameAs, spelling)).run();
    setChoice(store, spelling, { sameAs });
  });
}

export function separateUnit(store: Store, spelling: string): void {
  setChoice(store, spelling, { sameAs: null });
}
