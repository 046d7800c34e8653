// Aid that a file gives as two columns of yes and no, and the other department in aid.
import { LIMITS } from "../bytes/limits";
import { readMark } from "../values/cell";
import { departmentKey } from "./department";
import type { ReadingPlan } from "./plan";

/** Such columns do not tell mutual aid from automatic. A call with both is aid given. A column of aid codes outranks them. */
export function planAidMarks(plan: ReadingPlan): void {
  if (!plan.has("aid-given", "aid-received")) return;
  plan.keys.push("aid");
  plan.steps.push((cells, record) => {
    const [given, received] = (["aid-given", "aid-received"] as const).map((field) =>
      readMark(plan.text(cells, field)),
    );
    record.aid ??= given ? "3" : received ? "1" : given === false ? "N" : null;
  });
}

const NO_PARTNER = /^(none|no|n|unknown|0+)$/i;

/** "Oak VFD, Pine VFD" is two. "Springfield, IL" and "Oak Fire Company, Inc." are each one. */
function partedAtCommas(text: string): string[] {
  const parts = text.split(/ ?, ?/);
  return parts.every((part) => /\b(v?fd|v?fc|fpd|fire|rescue|ems|district)\b|^(?=.*\d)\w{3,10}$/i.test(part))
    ? parts
    : [text];
}

/** An FDID with its state is keyed as a department is, so that a name from the same files labels it. */
export function planAidPartner(plan: ReadingPlan): void {
  if (!plan.has("aid-partner")) return;
  plan.keys.push("aidPartner");
  const [partnersIn, stateIn] = [plan.textOf("aid-partner"), plan.textOf("aid-partner-state")];
  plan.steps.push((cells, record) => {
    const [text, state] = [partnersIn(cells).slice(0, LIMITS.textCharacters), stateIn(cells)];
    if (text === "") return;
    const partners = text
      .split(/ ?[;|] ?/)
      .flatMap(partedAtCommas)
      .filter((name) => name !== "" && !NO_PARTNER.test(name))
      .map((name) => (state !== "" && /^(?=.*\d)\w{1,5}$/.test(name) ? departmentKey(state, name) : name));
    record.aidPartner = [...new Set(partners)].sort().join("; ") || null;
  });
}
