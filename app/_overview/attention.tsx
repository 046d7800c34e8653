import type { ReactNode } from "react";
import { dominantFire } from "@/lib/stats/figures/loss-note";
import { changeIn, onComparedDates } from "@/lib/stats/query/comparison";
import { civilianCasualties, firefighterCasualties } from "@/lib/stats/query/measures";
import { formatCount, formatDollars, formatShare } from "@/lib/text/numbers";
import { changes, findingFilter, movementOf } from "@/lib/stats/questions/changes";
import { formatDay } from "@/lib/text/calendar";
import { comparedDays } from "../_components/figures/change-words";
import { Method } from "../_components/figures/method";
import { Link } from "../_components/page/link";
import { recordHref } from "../_components/tables/records-preview";
import type { View } from "../_view/view";
import type { Concern } from "./concern";
import { upkeepConcerns } from "./upkeep";

const MOST_CHANGES = 4;
const CASUALTIES = [
  ["Civilian fire casualties", "civilian-casualties", civilianCasualties],
  ["Firefighter casualties", "firefighter-casualties", firefighterCasualties],
] as const;

function unusualChanges(view: View): Concern[] {
  const { store, filter, spans } = view;
  if (!spans) return [];
  const compared = onComparedDates(filter, spans);
  return changes(store, filter, spans)
    .rows.slice(0, MOST_CHANGES)
    .map((row) => ({
      subject: row.subject,
      href: view.link("/incident-types", findingFilter(compared, row)),
      words: movementOf(row),
    }));
}

/** One fire can hurt several people, so no test of chance fits. A rise is named where it is plainly large. */
function casualtyRises(view: View): Concern[] {
  const change = view.spans?.isWhole ? changeIn(view.store, view.filter, view.spans) : undefined;
  return CASUALTIES.flatMap(([subject, having, sizeOf]) => {
    const [now, before] = change ? [sizeOf(change.now), sizeOf(change.before)] : [0, 0];
    if (before === 0 || now < 2 * before || now < before + 5) return [];
    const words = `rose from ${formatCount(before)} to ${formatCount(now)}.`;
    return [{ subject, href: view.link("/incidents", { ...view.filter, having }), words }];
  });
}

function largeFire({ store, filter }: View): Concern | null {
  const fire = dominantFire(store, filter);
  return (
    fire && {
      subject: `One fire, on ${formatDay(fire.day)},`,
      href: recordHref(fire),
      words: `caused ${formatDollars(fire.loss)} in loss, which is ${formatShare(fire.share)} of the total.`,
    }
  );
}

export function Attention({ view, others }: { view: View; others: (Concern | null | undefined)[] }): ReactNode {
  const unusual = unusualChanges(view);
  const concerns = [...upkeepConcerns(view), ...unusual, ...casualtyRises(view), largeFire(view), ...others].filter(
    (concern) => !!concern,
  );
  if (concerns.length === 0) return null;
  return (
    <section className="block" aria-label="What needs attention">
      <h2>What needs attention</h2>
      {unusual.length > 0 && view.spans && !view.spans.isWhole && (
        <p className="source">Changes are for {comparedDays(view.spans)}, against a year earlier.</p>
      )}
      <ul className="findings">
        {concerns.map(({ subject, href, words }) => (
          <li key={subject + words}>
            <Link href={href}>{subject}</Link> {words}
          </li>
        ))}
      </ul>
      {unusual.length > 0 && view.spans && (
        <Method
          label="How changes are picked"
          lines={`Runsheet compares ${comparedDays(view.spans)} with the same dates a year earlier, for each type of call, property and station. It lists a change only if it is too large to be normal ups and downs.`}
        />
      )}
    </section>
  );
}
