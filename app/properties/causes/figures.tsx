// What started the fires under the page's filter, and how they went with and without alarms and sprinklers.
import type { ReactNode } from "react";
import { RankedBars } from "@/app/_components/charts/lazy";
import { Figure } from "@/app/_components/figures/figure";
import { Link } from "@/app/_components/page/link";
import { ChoiceTabs } from "@/app/_view/choice";
import { colorOfFilter } from "@/app/_view/color";
import { exploreLink } from "@/app/_view/drill";
import { choiceOf, type View } from "@/app/_view/view";
import { fireDetail, type FireDetailName } from "@/lib/codes/fire/details";
import { ownFires } from "@/lib/stats/query/filter";
import {
  acresSentence,
  causes,
  causesFinding,
  causesGrid,
  causesNotes,
  type CauseRow,
} from "@/lib/stats/questions/causes";
import {
  protection,
  protectionFilter,
  protectionFinding,
  protectionGrid,
  protectionNotes,
  PROTECTORS,
} from "@/lib/stats/questions/protection";
import { formatCount, formatShare } from "@/lib/text/numbers";

/** `recorded` are the details that some fire has. */
export function CausesFigure({
  view,
  recorded,
  most,
}: {
  view: View;
  recorded: FireDetailName[];
  most: number;
}): ReactNode {
  const [first, ...others] = recorded;
  if (!first) return null;
  const [by, filter] = [choiceOf(view, "detail", [first, ...others]), ownFires(view.filter)];
  const answer = causes(view.store, view.filter, by);
  const link = ({ key }: CauseRow): string => view.link("/incidents", { ...filter, [by]: [key] });
  const bars = answer.rows.slice(0, most).map((row) => ({
    label: row.label,
    value: row.fires,
    figures: [formatCount(row.fires), formatShare(row.share)],
    color: colorOfFilter(filter),
    href: link(row),
  }));
  return (
    <Figure
      title={causesFinding(answer)}
      caption={[`${answer.caption}.`, answer.rows.length > most && `The top ${most} of ${answer.rows.length}.`]}
      note={[...causesNotes(answer), acresSentence(answer)]}
      method={fireDetail(by).definition}
      explore={exploreLink(view, filter, { by })}
      grid={causesGrid(answer, link)}
      isMadeUp={view.store.isDemo}
      controls={
        others.length > 0 && (
          <ChoiceTabs
            view={view}
            label="Fires by"
            name="detail"
            choices={recorded.map((name) => [name, fireDetail(name).title])}
            current={by}
          />
        )
      }
      more={<Link href={`/codes?list=fire#${by}`}>Look up the codes</Link>}
    >
      {bars.length > 0 && <RankedBars bars={bars} headers={["Fires", "Share"]} />}
    </Figure>
  );
}

export function ProtectionFigures({ view }: { view: View }): ReactNode {
  return PROTECTORS.map((by) => protection(view.store, view.filter, by))
    .filter(({ known }) => known > 0)
    .map((answer) => (
      <Figure
        key={answer.by}
        title={protectionFinding(answer)}
        caption={`${answer.caption}.`}
        note={protectionNotes(answer)}
        grid={protectionGrid(answer, ({ key }) =>
          view.link("/incidents", protectionFilter(view.filter, answer.by, key)),
        )}
        isMadeUp={view.store.isDemo}
      />
    ));
}
