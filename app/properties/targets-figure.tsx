import type { ReactNode } from "react";
import { lossNote } from "@/lib/stats/figures/loss-note";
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
import { withHeaders } from "@/lib/text/grid";
import { upperFirst } from "@/lib/text/words";
import { Figure } from "../_components/figures/figure";
import { recordHref } from "../_components/tables/records-preview";
import { ChoiceTabs } from "../_view/choice";
import { exploreLink, narrowedTo } from "../_view/drill";
import { choiceOf, type View } from "../_view/view";

const EXPLORED = { fires: "calls", loss: "loss", casualties: "civilian-casualties" } as const;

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
      caption={`Where to aim prevention. ${answer.caption}.`}
      note={[largeFireNote(answer), harm === "loss" && lossNote(view.store, view.filter), STEPS_NOTE]}
      method="To see fires per 1,000 properties, open a property use and enter how many you protect."
      explore={exploreLink(view, ownFires(view.filter), { by: "property", measure: EXPLORED[harm] })}
      grid={withHeaders(preventionGrid(answer, links), {
        "Step that fits": "Prevention step",
        "Running share": `Share of ${harm}, with the rows above`,
      })}
      isMadeUp={view.store.isDemo}
      className="wide"
      controls={
        <ChoiceTabs
          view={view}
          label="Rank by"
          name="harm"
          choices={HARM_NAMES.filter((name) => name === harm || (answer.total[name] ?? 0) > 0).map((name) => [
            name,
            upperFirst(name),
          ])}
          current={harm}
        />
      }
    />
  );
}
