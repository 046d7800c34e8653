import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { plainDigits } from "../values/amount";

/** STATE-FDID, or the FDID alone. An FDID has five characters, and a spreadsheet drops its leading zeros. */
export function departmentKey(state: string, fdid: string): string {
  const id = plainDigits(fdid).toUpperCase();
  const whole = /^\d+$/.test(id) ? id.padStart(5, "0") : id;
  return state === "" || whole === "" ? whole : `${state.toUpperCase()}-${whole}`;
}

/** The test that `--only STATE` or `--only STATE-FDID` stands for. */
export function departmentTest(only: string): (state: string, fdid: string) => boolean {
  const [, state, fdid] = /^([A-Z]{2})(?:-(\w{1,10}))?$/.exec(only.trim().toUpperCase()) ?? [];
  if (!state)
    throw new Refusal(`${quoted(only)} names no department. Give a state, or a state and an FDID, as TN or TN-26161.`);
  const wanted = departmentKey("", fdid ?? "");
  return (rowState, rowFdid) =>
    rowState.toUpperCase() === state && (wanted === "" || departmentKey("", rowFdid) === wanted);
}
