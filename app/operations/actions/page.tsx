import type { Metadata } from "next";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { MissingColumn } from "@/app/_components/page/notice";
import { Parts } from "@/app/_view/choice";
import { drillLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { actionsGrid, actions } from "@/lib/stats/questions/actions";

export const metadata: Metadata = { title: "Actions taken" };

export default pageOf("/operations/actions", "Operations", (view) => {
  const answer = actions(view.store, view.filter);
  const [first] = answer.rows;
  return (
    <>
      <Heading title="Operations">{answer.caption}.</Heading>
      <Parts view={view} of="Operations" />
      {first ? (
        <Figure
          title={`On the commonest call, “${first.label}”, the commonest action was “${first.actions[0]?.label}”`}
          caption={`Each action with the share of that type’s calls on which it was recorded. A call counts under each action taken. ${answer.caption}.`}
          grid={actionsGrid(answer, (type, action) =>
            action
              ? view.link("/incidents", { ...view.filter, type: [type], action: [action] })
              : drillLink(view, "type", type),
          )}
          isMadeUp={view.store.isDemo}
          className="wide"
        />
      ) : (
        <MissingColumn what="actions taken" column="an “Action taken” column" />
      )}
    </>
  );
});
