import type { ReactNode } from "react";
import { inSnapshot } from "@/db/store";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf } from "@/lib/stats/query/filter";
import { DAMAGED, isDamage, isRefusal } from "@/lib/text/refusal";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { FilterBar } from "../_components/shell/filter-bar";
import { filterControls } from "./filter-controls";
import { openView, type SearchParameters, type View } from "./view";

export interface PageProps<Segments = object> {
  params: Promise<Segments>;
  searchParams: Promise<SearchParameters>;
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
    drawn = inSnapshot(view.store, () => ({ controls: filterControls(view), content: draw(view) }));
  } catch (error) {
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
  return (
    <>
      <FilterBar {...drawn.controls} />
      {drawn.content}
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
            No record matches this filter: {captionOf(view.filter)}. <Link href={path}>Clear the filter.</Link>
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
