import { revalidatePath } from "next/cache";
import { requireAdministrator } from "@/lib/server/stores";
import { explain } from "@/lib/text/refusal";

export interface Outcome {
  isDone: boolean;
  message: string;
  /** Shown once, to be copied. */
  secret?: string;
  /** Where the browser must go next. */
  goesTo?: string;
}

type Said = string | Pick<Outcome, "message" | "secret">;

/** Runs a form's change, and has the page drawn afresh. `change` returns what to tell the user. */
export async function act(change: () => Said | Promise<Said>): Promise<Outcome> {
  try {
    await requireAdministrator();
    const said = await change();
    revalidatePath("/", "layout");
    return { isDone: true, ...(typeof said === "string" ? { message: said } : said) };
  } catch (error) {
    return { isDone: false, message: explain(error) };
  }
}

export function textOf(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value.trim() : "";
}

/** A password is taken exactly as typed. */
export function passwordIn(form: FormData): string {
  return String(form.get("password") ?? "");
}

/** Null where the field is empty, and NaN where it holds no number. Thousands may have commas. */
export function numberOf(form: FormData, name: string): number | null {
  const text = textOf(form, name).replace(/,(?=\d{3}\b)/g, "");
  return text === "" ? null : Number(text);
}
