import type { Metadata } from "next";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { MissingColumn } from "@/app/_components/page/notice";
import { Parts } from "@/app/_view/choice";
import { drillLink, exploreLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { actionsGrid, actions } from "@/lib/stats/questions/actions";
import { labelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { within } from "@/lib/stats/query/filter";
import { withHeaders } from "@/lib/text/grid";

export const metadata: Metadata = { title: "Actions taken" };

export default pageOf("/operations/actions", "Operations", (view) => {
  const { store, filter } = view;
  const typed = actions(store, filter);
  // Most NERIS types have no exact NFIRS code, and would be one row.
  const others = actions(store, within(filter, "type", [UNKNOWN]), "neris-type").rows;
  const rows = [
    ...typed.rows.filter(({ key }) => key !== UNKNOWN),
    ...others.map((row) => ({
      ...row,
      label: row.key === UNKNOWN ? labelOf("type", UNKNOWN) : `${row.label} (NERIS)`,
    })),
  ];
  const answer = { ...typed, rows: rows.sort((left, right) => right.calls - left.calls) };
  const [first] = rows;
  function link(key: string, action?: string): string {
    const isNeris = others.some((row) => row.key === key);
    const own = isNeris ? { ...filter, type: [UNKNOWN], "neris-type": [key] } : { ...filter, type: [key] };
    return action
      ? view.link("/incidents", { ...own, action: [action] })
      : drillLink(view, isNeris ? "neris-type" : "type", key, own);
  }
  return (
    <>
      <Heading title="Operations">{answer.caption}.</Heading>
      <Parts view={view} of="Operations" />
      {first ? (
        <Figure
          title="What crews did most often, for each type of call"
          caption={`Each percentage is of that type’s calls. ${answer.caption}.`}
          note="A call can have several actions, so the percentages can add up to more than 100."
          explore={exploreLink(view, view.filter, { by: "action" })}
          grid={withHeaders(actionsGrid(answer, link), { "Commonest action": "Most common action" })}
          isMadeUp={view.store.isDemo}
          className="wide"
        />
      ) : (
        <MissingColumn what="actions taken" column="an “Action taken” column" />
      )}
    </>
  );
});
