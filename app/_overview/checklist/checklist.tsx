import type { ReactNode } from "react";
import { ActionForm } from "../../_components/forms/action-form";
import { Link } from "../../_components/page/link";
import type { View } from "../../_view/view";
import { dismissChecklist } from "./actions";
import { setupSteps } from "./steps";

/** One line for an administrator, from the first import until every step is done or it is dismissed. */
export function Checklist({ view: { store, settings, isViewer } }: { view: View }): ReactNode {
  if (isViewer || store.isDemo || settings.isChecklistDismissed) return null;
  const steps = setupSteps(store);
  if (steps.every(({ isDone }) => isDone)) return null;
  return (
    <section className="checklist" aria-label="Finish setting up">
      <strong>Finish setting up</strong>
      <ul>
        {steps.map(({ label, href, isDone }) => (
          <li key={label} className={isDone ? "is-done" : undefined}>
            <span role="img" aria-label={isDone ? "Done:" : "To do:"}>
              {isDone ? "✓" : "○"}
            </span>{" "}
            <Link href={href}>{label}</Link>
          </li>
        ))}
      </ul>
      <ActionForm action={dismissChecklist} className="inline">
        <button className="plain">Dismiss</button>
      </ActionForm>
    </section>
  );
}
