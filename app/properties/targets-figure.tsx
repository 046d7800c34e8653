import type { ReactNode } from "react";
import { ownFires } from "@/lib/stats/query/filter";
import {
  concentrationFinding,
  HARM_NAMES,
  isDrivenByOneFire,
  largeFireNote,
  prevention,
  preventionGrid,
  STEPS_NOTE,
  targetKeys,
  type Target,
} from "@/lib/stats/questions/prevention";
import { upperFirst } from "@/lib/text/words";
import { Figure } from "../_components/figures/figure";
import { recordHref } from "../_components/tables/records-preview";
import { ChoiceTabs } from "../_view/choice";
import { narrowedTo } from "../_view/drill";
import { choiceOf, type View } from "../_view/view";

/** The property uses that have most of the harm, each with the prevention step that fits. */
export function TargetsFigure({ view }: { view: View }): ReactNode {
  const harm = choiceOf(view, "harm", HARM_NAMES);
  const answer = prevention(view.store, view.coverage, view.filter, harm);
  if (answer.total.fires === 0) return null;
  const links = (target: Target): Record<number, string> => {
    const { by, key, fires, loss, casualties, largestLoss } = target;
    const use = narrowedTo({ ...view.filter, ...targetKeys(target) }, by, key);
    const hrefs = [
      view.link("/properties", use),
      fires > 0 && view.link("/incidents", ownFires(use)),
      false,
      (loss ?? 0) > 0 && view.link("/incidents", { ...ownFires(use), having: "loss" }, { sort: "loss" }),
      casualties > 0 && view.link("/incidents", { ...ownFires(use), having: "civilian-casualties" }),
      false,
      largestLoss !== null && isDrivenByOneFire(target) && recordHref(largestLoss),
    ];
    return Object.fromEntries(hrefs.flatMap((href, column) => (typeof href === "string" ? [[column, href]] : [])));
  };
  return (
    <Figure
      title={concentrationFinding(answer)}
      caption={`Prevention targets. ${answer.caption}. ${largeFireNote(answer) ?? ""} ${STEPS_NOTE} Open a use to enter how many such properties there are, for a rate.`}
      grid={preventionGrid(answer, links)}
      isMadeUp={view.store.isDemo}
      className="wide"
      controls={
        <ChoiceTabs
          view={view}
          label="Rank by"
          name="harm"
          choices={HARM_NAMES.map((name) => [name, upperFirst(name)])}
          current={harm}
        />
      }
    />
  );
}
