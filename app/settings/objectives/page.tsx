import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Link } from "@/app/_components/page/link";
import { objectiveKey, objectivesIn } from "@/db/objectives";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { requireAdministrator, shownStore } from "@/lib/server/stores";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { NFPA_CAUTION, NFPA_OBJECTIVES, objectiveName } from "@/lib/stats/questions/objectives/names";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { counted } from "@/lib/text/numbers";
import { DEMO_SETTINGS, SettingsHeading } from "../settings-heading";
import { addNfpaObjective, removeObjectiveForm, saveEmergentPriorities } from "./actions";
import { ObjectiveForm } from "./objective-form";

export const metadata: Metadata = { title: "Response objectives" };

function EmergentPriorities({ store, chosen }: { store: Store; chosen: string[] }): ReactNode {
  const priorities = stats(store, {}, "priority").rows.filter(({ key }) => key !== UNKNOWN);
  return (
    <section className="block">
      <h2>Which calls are emergent</h2>
      {priorities.length === 0 ? (
        <p className="source">
          {isRecorded(stats(store, {}, "urgency").rows)
            ? "Your records give a response mode, so a call is emergent if any of its units ran emergent."
            : "Your records don’t say, so an objective for emergent calls counts every call. To tell them apart, export a “Priority” or “Response mode” column."}
        </p>
      ) : (
        <ActionForm action={saveEmergentPriorities} className="fields">
          <fieldset className="checks">
            <legend>Check the priorities that you run with lights and siren</legend>
            {priorities.map(({ key, label, calls }) => (
              <label key={key} className="check">
                <input type="checkbox" name="priority" value={key} defaultChecked={chosen.includes(key)} />
                {label} ({counted(calls, "call")})
              </label>
            ))}
          </fieldset>
          <button className="primary">Save the priorities</button>
        </ActionForm>
      )}
    </section>
  );
}

export default async function ObjectivesSettingsPage(): Promise<ReactNode> {
  await requireAdministrator();
  const store = await shownStore();
  const settings = readSettings(store);
  const own = objectivesIn(settings).map((objective) => ({ objective, key: objectiveKey(objective) }));
  const offered = NFPA_OBJECTIVES.filter((objective) => !own.some(({ key }) => key === objectiveKey(objective)));
  return (
    <>
      <SettingsHeading current="/settings/objectives">{store.isDemo && DEMO_SETTINGS}</SettingsHeading>
      <section className="block">
        <h2>Your objectives</h2>
        <p className="source">
          {own.length === 0 ? (
            "You have none yet."
          ) : (
            <Link href="/operations/objectives">See whether you met them.</Link>
          )}
        </p>
        {own.map(({ objective, key }) => (
          <details key={key}>
            <summary>{objectiveName(objective)}</summary>
            <ObjectiveForm objective={objective} replacing={key} />
            <ActionForm action={removeObjectiveForm} className="inline" confirm="Remove this objective?">
              <input type="hidden" name="key" value={key} />
              <button className="plain">Remove this objective</button>
            </ActionForm>
          </details>
        ))}
      </section>
      <div className="pair">
        <section className="block" aria-label="Add an objective">
          <h2>Add an objective</h2>
          <ObjectiveForm />
        </section>
        <div>
          <EmergentPriorities store={store} chosen={settings.emergentPriorities ?? []} />
          {offered.length > 0 && (
            <section className="block">
              <h2>Starting points from NFPA</h2>
              <p className="source">{NFPA_CAUTION}</p>
              {offered.map((objective) => (
                <ActionForm key={objectiveKey(objective)} action={addNfpaObjective} className="inline">
                  <input type="hidden" name="key" value={objectiveKey(objective)} />
                  <span>{objectiveName(objective)}</span>
                  <button className="plain" aria-label={`Add: ${objectiveName(objective)}`}>
                    Add
                  </button>
                </ActionForm>
              ))}
            </section>
          )}
        </div>
      </div>
    </>
  );
}
