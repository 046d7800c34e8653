import type { ReactNode } from "react";
import { ownFires } from "@/lib/stats/filter";
import { concentrationFinding, HARM_NAMES, isDrivenByOneFire, largeFireNote, prevention, preventionGrid, type Target } from "@/lib/stats/prevention";
import { upperFirst } from "@/lib/text/words";
import { Figure } from "../_components/figure";
import { recordHref } from "../_components/records-preview";
import { ChoiceTabs } from "../_view/choice";
import { narrowedTo } from "../_view/drill";
import { choiceOf, type View } from "../_view/view";

/** The property uses that have most of the harm, each with the prevention step that fits. */
export function TargetsFigure({ view }: { view: View }): ReactNode {
  const harm = choiceOf(view, "harm", HARM_NAMES);
  const answer = prevention(view.store, view.coverage, view.filter, harm);
  if (answer.total.fires === 0) return null;
  const links = ({ key, fires, loss, casualties, largestLoss }: Target): Record<number, string> => {
    const use = narrowedTo(view.filter, "property", key);
    return {
      0: view.link("/properties", use),
      ...(fires > 0 && { 1: view.link("/incidents", ownFires(use)) }),
      ...(loss !== null && { 2: view.link("/incidents", { ...ownFires(use), having: "loss" }, { sort: "loss" }) }),
      ...(casualties > 0 && { 3: view.link("/incidents", { ...ownFires(use), having: "civilian-casualties" }) }),
      ...(largestLoss !== null && isDrivenByOneFire({ loss, largestLoss }) && { 5: recordHref(largestLoss) }),
    };
  };
  return (
    <Figure
      title={concentrationFinding(answer)}
      caption={`Prevention targets. ${answer.caption}. ${largeFireNote(answer) ?? ""} The steps are model-made, as a planning aid. Open a use to enter how many such properties there are, for a rate.`}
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
