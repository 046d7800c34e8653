"use server";
import { quitSoon, setStartAtSignIn } from "@/lib/server/launcher";
import { requireAdministrator } from "@/lib/server/stores";
import { explain } from "@/lib/text/refusal";
import { act, textOf, type Outcome } from "../../_view/act";

export async function saveStartAtSignIn(form: FormData): Promise<Outcome> {
  return act(() => {
    const isOn = textOf(form, "startsAtSignIn") === "on";
    setStartAtSignIn(isOn);
    return isOn ? "Runsheet will start when you sign in to Windows." : "Runsheet will start only when you open it.";
  });
}

/** Not through `act`, which would have the browser fetch pages from a server that is stopping. */
export async function quitRunsheet(): Promise<Outcome> {
  try {
    await requireAdministrator();
    quitSoon();
    return { isDone: true, message: "Runsheet has quit. You can close this tab. Its shortcut starts it again." };
  } catch (error) {
    return { isDone: false, message: explain(error) };
  }
}
