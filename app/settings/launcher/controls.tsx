import type { ReactNode } from "react";
import { isFromLauncher, startsAtSignIn } from "@/lib/server/launcher";
import { ActionForm } from "../../_components/forms/action-form";
import { quitRunsheet, saveStartAtSignIn } from "./actions";

/** Nothing, unless the Windows shortcut started the server. */
export function LauncherControls(): ReactNode {
  if (!isFromLauncher()) return null;
  return (
    <section className="block" id="computer">
      <h2>Runsheet on this computer</h2>
      <ActionForm action={saveStartAtSignIn} className="fields">
        <label className="check">
          <input type="checkbox" name="startsAtSignIn" defaultChecked={startsAtSignIn()} />
          Start Runsheet when I sign in to Windows
        </label>
        <button>Save this choice</button>
      </ActionForm>
      <ActionForm
        action={quitRunsheet}
        className="fields"
        confirm="Quit Runsheet? An import that has not finished will be canceled."
      >
        <p>Runsheet keeps running after you close the browser. Quitting keeps your records.</p>
        <button>Quit Runsheet</button>
      </ActionForm>
    </section>
  );
}
