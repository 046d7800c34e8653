import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AUTHORITY, childrenOf, codesAt, RULES } from "@/lib/codes/book";
import { CODE_LEVELS, type CodeLevel } from "@/lib/codes/code";
import { searchCodes } from "@/lib/codes/search";
import { quoted } from "@/lib/text/words";
import { CodeLinks } from "../_components/definition";
import { Heading } from "../_components/heading";
import { Link } from "../_components/link";
import { Notice } from "../_components/notice";
import { SearchForm } from "../_components/search-form";
import { Tabs } from "../_components/tabs";
import { codeHref } from "../_view/drill";
import type { PageProps } from "../_view/page-of";
import { flatten } from "../_view/view";
import { CodeList } from "./code-list";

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
        {title} {source === "oregon" && <span className="tag">Oregon’s hint</span>}
      </h2>
      <p>{text}</p>
      <p>
        <CodeLinks codes={mentions} />
      </p>
    </section>
  ));
}

const LISTS: [key: string, label: string, draw: () => ReactNode][] = [
  ["type", "Incident types", () => <Grouped top="series" />],
  ["property", "Property uses", () => <Grouped top="property-group" />],
  ["action", "Actions taken", () => <CodeList codes={codesAt("action")} />],
  ["aid", "Aid", () => <CodeList codes={codesAt("aid")} />],
  ["rules", "Rules of choice", () => <AllRules />],
];

export default async function CodesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search = "", list } = flatten(await searchParams);
  const matches = search.trim() === "" ? null : searchCodes(search, CODE_LEVELS).slice(0, MOST_MATCHES);
  const current = LISTS.find(([key]) => key === list) ?? LISTS[0];
  return (
    <>
      <Heading title="Code book">
        What each code means, and which to use instead. The {AUTHORITY} is the authority; the wording here is
        Runsheet’s.
      </Heading>
      <div className="toolbar">
        <SearchForm
          href="/codes"
          value={search}
          label="Search the code book"
          placeholder="Plain words: porta-potty, escape room"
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
      {matches?.length === 0 && <Notice>No code matches {quoted(search)}. Try fewer words, or other ones.</Notice>}
      {matches ? <CodeList codes={matches} showsLevel /> : current?.[2]()}
    </>
  );
}
