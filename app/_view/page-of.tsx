import type { ReactNode } from "react";
import { inSnapshot } from "@/db/store";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf } from "@/lib/stats/query/filter";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { stats } from "@/lib/stats/questions/stats";
import { someOf } from "@/lib/text/words";
import { SlidesOf } from "../_components/figures/slide";
import { DAMAGED, isDamage, isRefusal } from "@/lib/text/refusal";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { FilterBar } from "../_components/shell/filter-bar";
import { filterControls } from "./filter-controls";
import { openView, type SearchParameters, type View } from "./view";
import { isStoreLarge } from "@/lib/server/connections";
import { inTurns, later, takingTurns } from "./streaming";

export interface PageProps<Segments = object> {
  params: Promise<Segments>;
  searchParams: Promise<SearchParameters>;
}

/** Whose figures these are. Null where the records name no department and Settings has no name. */
function departmentTitle({ store, filter, settings }: View): string | null {
  if (settings.name && !filter.department) return settings.name;
  const names = stats(store, { department: filter.department }, "department").rows.filter(({ key }) => key !== UNKNOWN);
  return names.length > 0
    ? someOf(
        names.map(({ label }) => label),
        3,
      )
    : null;
}

/** Throws again what is a fault of the program. */
function faultNotice(path: string, error: unknown): ReactNode {
  if (isDamage(error))
    return (
      <>
        <Heading title="The records cannot be read" />
        <Notice tone="fault">{DAMAGED}</Notice>
      </>
    );
  if (!isRefusal(error)) throw error;
  return (
    <>
      <Heading title="That filter cannot be used" />
      <Notice tone="fault">
        {error.message} <Link href={path}>Open the page without it.</Link>
      </Notice>
    </>
  );
}

/** In a small store the whole page is ready before a reader could notice. */
function contentFor(view: View, draw: (view: View) => ReactNode): ReactNode {
  const drawn = (): ReactNode => inSnapshot(view.store, () => draw(view));
  if (!isStoreLarge()) return drawn();
  const turns = takingTurns();
  return later(turns, () => {
    try {
      return inTurns(turns, drawn());
    } catch (error) {
      return faultNotice(view.path, error);
    }
  });
}

/** Draws a page under the filter bar, and says what is wrong with an address that it cannot read. */
export async function filteredPage(
  path: string,
  { searchParams }: Pick<PageProps, "searchParams">,
  draw: (view: View) => ReactNode,
): Promise<ReactNode> {
  let drawn;
  try {
    const view = await openView(path, await searchParams);
    drawn = inSnapshot(view.store, () => ({
      controls: filterControls(view),
      department: departmentTitle(view),
      content: contentFor(view, draw),
    }));
  } catch (error) {
    return faultNotice(path, error);
  }
  return (
    <>
      <FilterBar {...drawn.controls} />
      <SlidesOf department={drawn.department}>{drawn.content}</SlidesOf>
    </>
  );
}

/** A page of figures. Where no record passes the filter, it says so instead of drawing empty charts. */
export function pageOf(
  path: string,
  title: string,
  draw: (view: View) => ReactNode,
): (props: PageProps) => Promise<ReactNode> {
  return (props) =>
    filteredPage(path, props, (view) => {
      const { calls, exposures } = totalOf(view.store, view.filter);
      return calls + exposures > 0 ? (
        draw(view)
      ) : (
        <>
          <Heading title={title} />
          <Notice>
            No call matches this filter: {captionOf(view.filter)}. <Link href={path}>Clear the filter.</Link>
          </Notice>
        </>
      );
    });
}

/** A part of the address as it was before it was encoded. */
export function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
