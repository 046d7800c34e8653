import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Store } from "@/db/store";
import { AUTHORITY, childrenOf, codesAt, RULES } from "@/lib/codes/book";
import { CODE_LEVELS, type CodeLevel } from "@/lib/codes/code";
import { DISPATCH_CLASSES, DISPATCH_POLICY, searchDispatchClasses } from "@/lib/codes/dispatch/classes";
import { nerisValues, searchNeris, type NerisList } from "@/lib/codes/neris/bridge";
import { searchCodes } from "@/lib/codes/search";
import { shownStore } from "@/lib/server/stores";
import { quoted } from "@/lib/text/words";
import { CodeLinks, RuleTitle } from "../_components/definitions/definition";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { SearchForm } from "../_components/forms/search-form";
import { Tabs } from "../_components/page/tabs";
import { codeHref } from "../_view/drill";
import type { PageProps } from "../_view/page-of";
import { searchParameters } from "../_view/view";
import { CodeList } from "./code-list";
import { FireLists, hasFireCodes } from "./fire-lists";
import { DispatchClasses, NerisValues } from "./other-lists";

export const metadata: Metadata = { title: "Code book" };

const MOST_MATCHES = 30;

/** A vocabulary under its headings. Only the last level's codes are listed. */
function Grouped({ top }: { top: CodeLevel }): ReactNode {
  const headings = codesAt(top);
  return (
    <>
      <ul className="contents">
        {headings.map(({ key, short }) => (
          <li key={key}>
            <a href={`#${key}`}>{`${key} ${short}`}</a>
          </li>
        ))}
      </ul>
      {headings.map((heading) => (
        <section key={heading.key} id={heading.key} className="block">
          <h2>
            <Link href={codeHref(heading)}>{`${heading.key} ${heading.label}`}</Link>
          </h2>
          <p>{heading.summary}</p>
          {top === "series" ? (
            childrenOf(heading).map((category) => (
              <div key={category.key}>
                <h3>
                  <Link href={codeHref(category)}>{`${category.key} ${category.label}`}</Link>
                </h3>
                <CodeList codes={childrenOf(category)} />
              </div>
            ))
          ) : (
            <CodeList codes={childrenOf(heading)} />
          )}
        </section>
      ))}
    </>
  );
}

function AllRules(): ReactNode {
  return RULES.map(({ id, title, text, source, mentions }) => (
    <section key={id} className="block prose">
      <h2>
        <RuleTitle title={title} source={source} />
      </h2>
      <p>{text}</p>
      <p>
        <CodeLinks codes={mentions} />
      </p>
    </section>
  ));
}

function Bridge({ store, list }: { store: Store; list: NerisList }): ReactNode {
  return (
    <>
      <p className="source">
        The number beside each entry is the NFIRS code or group that Runsheet counts it under. An AI model drafted these
        matches. Open an entry to see why, or to choose another code.
      </p>
      <NerisValues store={store} values={nerisValues(list)} />
    </>
  );
}

const LISTS: [key: string, label: string, draw: (store: Store) => ReactNode][] = [
  ["type", "Incident types", () => <Grouped top="series" />],
  ["property", "Property uses", () => <Grouped top="property-group" />],
  ["action", "Actions taken", () => <CodeList codes={codesAt("action")} />],
  ["aid", "Aid", () => <CodeList codes={codesAt("aid")} />],
  ["fire", "Causes and alarms", () => <FireLists />],
  ["rules", "Coding rules", () => <AllRules />],
  ["neris", "NERIS types", (store) => <Bridge store={store} list="type" />],
  ["neris-use", "NERIS uses", (store) => <Bridge store={store} list="use" />],
  ["neris-action", "NERIS actions", (store) => <Bridge store={store} list="action" />],
  [
    "dispatch",
    "Dispatch classes",
    () => (
      <>
        <p className="source">Source: {DISPATCH_POLICY}.</p>
        <DispatchClasses classes={DISPATCH_CLASSES} />
      </>
    ),
  ],
];

export default async function CodesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search = "", list } = searchParameters(await searchParams);
  const matches = search.trim() === "" ? null : searchCodes(search, CODE_LEVELS).slice(0, MOST_MATCHES);
  const store = await shownStore();
  const nerisMatches = matches
    ? (["type", "use"] as const).flatMap((each) => searchNeris(each, search).slice(0, 4))
    : [];
  const classMatches = matches ? searchDispatchClasses(search).slice(0, 4) : [];
  const current = LISTS.find(([key]) => key === list) ?? LISTS[0];
  return (
    <>
      <Heading title="Code book">
        What each code means, and which to use instead. The definitions are in Runsheet’s own words. For NFIRS, the
        official source is the {AUTHORITY}.
      </Heading>
      <div className="toolbar">
        <SearchForm
          href="/codes"
          value={search}
          label="Search the code book"
          placeholder="Search in plain words, such as porta-potty"
        />
      </div>
      <Tabs
        label="Browse"
        tabs={LISTS.map((each) => ({
          label: each[1],
          href: `/codes?list=${each[0]}`,
          isCurrent: !matches && each === current,
        }))}
      />
      {matches?.length === 0 && nerisMatches.length + classMatches.length === 0 && !hasFireCodes(search) && (
        <Notice>No code matches {quoted(search)}. Try fewer or different words.</Notice>
      )}
      {matches ? <CodeList codes={matches} showsLevel /> : current?.[2](store)}
      {matches && /[\p{L}\d]/u.test(search) && <FireLists search={search} />}
      {nerisMatches.length > 0 && (
        <section className="block">
          <h2>In NERIS</h2>
          <NerisValues store={store} values={nerisMatches} />
        </section>
      )}
      {classMatches.length > 0 && (
        <section className="block">
          <h2>Dispatch classes</h2>
          <DispatchClasses classes={classMatches} />
        </section>
      )}
    </>
  );
}
