import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { HiddenPlaces, NoFigure, MissingColumn, Notice } from "@/app/_components/page/notice";
import { ChoiceTabs, Parts } from "@/app/_view/choice";
import { apiLink, placeHref } from "@/app/_view/drill";
import { pageOf, type PageProps } from "@/app/_view/page-of";
import { choiceOf, searchParameters, hrefOf, type View } from "@/app/_view/view";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf } from "@/lib/stats/query/filter";
import { placeFilter } from "@/lib/stats/questions/places";
import {
  PLACE_KINDS,
  REPEAT_KIND_NAMES,
  REPEAT_KINDS,
  repeatParameters,
  repeats,
  repeatScope,
  repeatsGrid,
  usualRepeatKind,
  type PlaceKind,
  type RepeatKind,
  type Repeats,
} from "@/lib/stats/questions/repeats";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { hiddenCalls } from "@/lib/stats/query/hidden-calls";

export const metadata: Metadata = { title: "Repeat addresses" };

const PATH = "/properties/addresses";
const SHOWN = 50;
const PLACE_WORDS: Record<PlaceKind, [one: string, many: string]> = {
  addresses: ["address", "addresses"],
  businesses: ["business", "businesses"],
  blocks: ["block or crossing", "blocks and crossings"],
};

/** Why no place could be found, where that is not for want of repeats. */
function obstacleTo(hidden: number, places: PlaceKind, { calls, named }: Repeats): ReactNode {
  if (calls === 0 || named > 0) return null;
  if (hidden > 0) return <HiddenPlaces />;
  return places === "businesses" ? (
    <MissingColumn what="business names" column="a “Business name” column" />
  ) : (
    <MissingColumn what="addresses" column="an “Address” column" />
  );
}

/** A dispatch log doesn't say what crews found, so it is offered its own two. */
function kindsOffered({ store, filter }: View): RepeatKind[] {
  const isTyped = isRecorded(stats(store, filter, "series").rows);
  return REPEAT_KIND_NAMES.filter((name) => name !== "medical-calls" || !store.isRestricted).filter(
    (name) => name === "all" || (isTyped && name === "fires") || totalOf(store, repeatScope(filter, name)).calls > 0,
  );
}

const drawPage = pageOf(PATH, "Properties", (view) => {
  const { store, filter } = view;
  const offered = kindsOffered(view);
  const kind = choiceOf(view, "calls", [
    offered.find((name) => name === usualRepeatKind(filter)) ?? offered[0] ?? "all",
    ...REPEAT_KIND_NAMES,
  ]);
  const opening = repeats(store, filter, kind, choiceOf(view, "places", PLACE_KINDS), SHOWN);
  // Public files give addresses by the block only.
  const isByBlock = !view.parameters.places && opening.places.addresses === 0 && opening.places.blocks > 0;
  const places = isByBlock ? "blocks" : choiceOf(view, "places", PLACE_KINDS);
  const answer = isByBlock ? repeats(store, filter, kind, places, SHOWN) : opening;
  const { one, many } = REPEAT_KINDS[kind];
  const count = answer.places[places];
  const hidden = hiddenCalls(store, repeatScope(filter, kind));
  const obstacle = count === 0 && obstacleTo(hidden, places, answer);
  const controls = (
    <>
      <ChoiceTabs
        view={view}
        label="Calls"
        name="calls"
        choices={[...new Set([...offered, kind])].map((name) => [
          name,
          name === "all" ? "All calls" : upperFirst(REPEAT_KINDS[name].many),
        ])}
        current={kind}
      />
      <ChoiceTabs
        view={view}
        label="Places"
        name="places"
        choices={PLACE_KINDS.filter((name) => name === places || answer.places[name] > 0).map((name) => [
          name,
          `${upperFirst(PLACE_WORDS[name][1])} (${formatCount(answer.places[name])})`,
        ])}
        current={places}
      />
    </>
  );
  return (
    <>
      <Heading title="Properties">{captionOf(filter)}.</Heading>
      <Parts view={view} of="Properties" />
      {answer.named > 0 && hidden > 0 && (
        <Notice>
          As a viewer, you don’t see the place of a call that may have had a patient. That leaves {formatCount(hidden)}{" "}
          of {counted(answer.calls, one, many)} out of this list.
        </Notice>
      )}
      {count === 0 ? (
        <NoFigure
          title={obstacle ? `Places with repeat ${many}` : `No ${PLACE_WORDS[places][0]} had two or more ${many}`}
        >
          {controls}
          {obstacle || (
            <Notice>
              This filter has {counted(answer.calls, one, many)}. Longer dates may show places that repeat.
            </Notice>
          )}
        </NoFigure>
      ) : (
        <Figure
          title={`${counted(count, ...PLACE_WORDS[places])} had two or more ${many}, making up ${formatShare(answer.repeatCalls / answer.calls)} of the total`}
          caption={[`${answer.caption}.`, count > SHOWN && `The top ${SHOWN} are shown. The download has all of them.`]}
          method="Different spellings of one place count together, and so do the apartments of one building."
          grid={repeatsGrid(answer, ({ keys }) => [
            placeHref(view, keys),
            view.link("/incidents", { ...repeatScope(filter, kind), ...placeFilter(keys) }),
          ])}
          isMadeUp={store.isDemo}
          className="wide"
          controls={controls}
          more={
            <a
              className="button"
              download
              href={apiLink(view, "repeats", filter, { calls: kind, places, format: "csv" })}
            >
              Download the whole list
            </a>
          }
        />
      )}
    </>
  );
});

/** An address with `kind=fires` is sent on, since the menu carries `kind` to other pages as a filter. */
export default async function RepeatsPage(props: PageProps): Promise<ReactNode> {
  const given = searchParameters(await props.searchParams);
  const parameters = repeatParameters(given);
  if (parameters.kind !== given.kind) redirect(hrefOf(PATH, parameters));
  return drawPage(props);
}
