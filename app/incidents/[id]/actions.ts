"use server";
import { act, numberOf, textOf, type Outcome } from "@/app/_view/act";
import { CORRECTION_LABELS } from "@/db/corrections";
import { CORRECTABLE, type Correctable } from "@/db/schema/corrections";
import { codeChoices, type CodeChoice, type CodedField, type CodeSystem } from "@/lib/import/corrections/code-choices";
import { correctRecord, undoCorrection, type TypedValues } from "@/lib/import/corrections/correct";
import { currentPerson, requireAdministrator, shownStore } from "@/lib/server/stores";
import { Refusal } from "@/lib/text/refusal";
import { listOf, lowerFirst } from "@/lib/text/words";

const MOST_CHOICES = 6;

function typedIn(form: FormData, field: Correctable): string {
  if (!form.has(`${field}-day`)) return textOf(form, field);
  const [day, time] = [textOf(form, `${field}-day`), textOf(form, `${field}-time`)];
  if (time === "") return field === "alarm" ? day : "";
  if (day === "") throw new Refusal(`${CORRECTION_LABELS[field]} has a time, and needs a date too.`);
  // A browser may leave off seconds that are zero.
  return `${day} ${time.length === 5 ? `${time}:00` : time}`;
}

/** Only what the person changed, so that a page left open during an import does not put old values back. */
function changesIn(form: FormData): TypedValues {
  return Object.fromEntries(
    CORRECTABLE.map((field) => [field, typedIn(form, field)]).filter(
      ([field, text]) => text !== textOf(form, `${field}-was`),
    ),
  ) as TypedValues;
}

export async function saveCorrection(form: FormData): Promise<Outcome> {
  return act(async () => {
    const author = (await currentPerson())?.name || textOf(form, "author");
    const signature = { author, reason: textOf(form, "reason") };
    const fields = correctRecord(await shownStore(), numberOf(form, "id") ?? 0, changesIn(form), signature);
    const names = fields.map((field) =>
      field === "no-call" ? "whether it counts" : lowerFirst(CORRECTION_LABELS[field]),
    );
    return `Saved: ${listOf(names)}. Every figure and report now uses the change.`;
  });
}

export async function withdrawCorrection(form: FormData): Promise<Outcome> {
  return act(async () => {
    const field = CORRECTABLE.find((each) => each === textOf(form, "field"));
    if (!field && form.has("field")) throw new Refusal("That field cannot be corrected.");
    undoCorrection(await shownStore(), numberOf(form, "id") ?? 0, field);
    return "Undone.";
  });
}

export async function suggestCodes(field: CodedField, systems: CodeSystem[], search: string): Promise<CodeChoice[]> {
  await requireAdministrator();
  return systems.flatMap((system) =>
    codeChoices(field, system, search.slice(0, 100)).slice(0, Math.ceil(MOST_CHOICES / systems.length)),
  );
}
