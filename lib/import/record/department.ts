import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { plainDigits } from "../values/amount";
import { readNerisDepartment, stateOfNerisDepartment } from "../values/neris-id";

/** STATE-FDID, the FDID alone, or a NERIS ID. An FDID has five characters, and a spreadsheet drops its leading zeros. */
export function departmentKey(state: string, fdid: string): string {
  const nerisId = readNerisDepartment(fdid);
  if (nerisId) return nerisId;
  const id = plainDigits(fdid).toUpperCase();
  const whole = /^\d+$/.test(id) ? id.padStart(5, "0") : id;
  return state === "" || whole === "" ? whole : `${state.toUpperCase()}-${whole}`;
}

/** The test that `--only` stands for: STATE, STATE-FDID or a NERIS ID. */
export function departmentTest(only: string): (state: string, fdid: string) => boolean {
  const nerisId = readNerisDepartment(only.trim());
  if (nerisId) return (_rowState, rowFdid) => readNerisDepartment(rowFdid) === nerisId;
  const [, state, fdid] = /^([A-Z]{2})(?:-(\w{1,10}))?$/.exec(only.trim().toUpperCase()) ?? [];
  if (!state)
    throw new Refusal(
      `${quoted(only)} names no department. Give a state, a state and an FDID, or a NERIS ID, as TN, TN-26161 or FD47051001.`,
    );
  const wanted = departmentKey("", fdid ?? "");
  return (rowState, rowFdid) =>
    (rowState.toUpperCase() || stateOfNerisDepartment(readNerisDepartment(rowFdid) ?? "")) === state &&
    (wanted === "" || departmentKey("", rowFdid) === wanted);
}
