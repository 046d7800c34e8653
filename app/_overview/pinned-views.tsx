import type { ReactNode } from "react";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf } from "@/lib/stats/query/filter";
import { counted } from "@/lib/text/numbers";
import { isRefusal } from "@/lib/text/refusal";
import { Link } from "../_components/page/link";
import { visibleSavedViews } from "../_view/saved-views";
import type { View } from "../_view/view";
import { filterOf, partsOfHref } from "@/lib/stats/query/page-filter";

/** Its calls and its filter, as they stand today. */
function summaryOfView({ store }: View, href: string): string {
  try {
    const { path, parameters } = partsOfHref(href);
    const { filter } = filterOf(store, path, parameters);
    return `${counted(totalOf(store, filter).calls, "call")} · ${captionOf(filter)}`;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.message;
  }
}

export function PinnedViews({ view }: { view: View }): ReactNode {
  const pinned = visibleSavedViews(view.store).filter(({ isPinned }) => isPinned);
  if (pinned.length === 0) return null;
  return (
    <section className="block" aria-label="Pinned views">
      <h2>Pinned views</h2>
      <ul className="needs">
        {pinned.map(({ name, href }) => (
          <li key={name}>
            <Link href={href}>{name}</Link>
            <p>{summaryOfView(view, href)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
