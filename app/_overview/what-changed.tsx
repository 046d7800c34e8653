import type { ReactNode } from "react";
import {
  contributions,
  contributionWords,
  remainderSentence,
  type Contribution,
} from "@/lib/stats/figures/contributions";
import { changeIn, onComparedDates } from "@/lib/stats/query/comparison";
import { within } from "@/lib/stats/query/filter";
import { differenceIn } from "@/lib/stats/query/neris-differences";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { counted, formatCount } from "@/lib/text/numbers";
import { breakNote, changeSentence, switchSentence } from "../_components/figures/change-words";
import { Link } from "../_components/page/link";
import { exploreLink } from "../_view/drill";
import type { View } from "../_view/view";

/** Which kinds of call, stations and addresses make up the change on a year earlier. */
export function WhatChanged({ view }: { view: View }): ReactNode {
  const { store, filter, spans } = view;
  const total = changeIn(store, filter, spans);
  if (!spans || !total) return null;
  const compared = onComparedDates(filter, spans);
  const net = total.now.calls - total.before.calls;
  const parts = contributions(store, filter, spans, total);
  const hrefOf = ({ by, key }: Contribution): string =>
    by === "address"
      ? view.link("/incidents", { ...compared, address: key })
      : view.link("/incident-types", within(compared, by, [key]));
  const [kinds, places] = [parts.filter(({ by }) => by === "kind"), parts.filter(({ by }) => by !== "kind")];
  const remainder = remainderSentence(kinds, total);
  const itemOf = (part: Contribution): ReactNode => (
    <li key={part.by + part.key}>
      <Link href={hrefOf(part)}>{part.subject}</Link> {contributionWords(part, parts, total)}
    </li>
  );
  const size = `${formatCount(Math.abs(net))} ${net > 0 ? "more" : "fewer"} ${Math.abs(net) === 1 ? "call" : "calls"}`;
  const switchDay = spans.break === "neris" && nerisSwitchDay(view.coverage);
  const caveat = switchDay
    ? parts.some(({ by, key }) => by === "kind" && differenceIn(key)) &&
      `${switchSentence(switchDay)} It sorts some calls differently, which may explain part of this.`
    : breakNote(spans.break, view.coverage);
  return (
    <section className="block" aria-label="What changed">
      <h2>
        {net === 0
          ? "As many calls as a year earlier"
          : parts.length > 0
            ? `What makes up the ${size}`
            : `${size} than a year earlier`}
      </h2>
      {!spans.isWhole && <p className="source">{changeSentence(total, spans)}</p>}
      <ul className="findings">
        {(kinds.length > 0 ? kinds : places).map(itemOf)}
        {remainder && <li>{remainder}</li>}
        {parts.length === 0 && (
          <li>
            There were {counted(total.before.calls, "call")} a year earlier. No one kind of call or place stands out.
          </li>
        )}
      </ul>
      {kinds.length > 0 && places.length > 0 && (
        <>
          <p className="source">The same calls, by place:</p>
          <ul className="findings">{places.map(itemOf)}</ul>
        </>
      )}
      {caveat && <p className="source">{caveat}</p>}
      <p className="more">
        <Link href={exploreLink(view, compared, { against: "year-before" })}>Compare the two years in Explore</Link>
      </p>
    </section>
  );
}
