import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../_components/page/link";
import { PartLinks } from "../_components/page/tabs";
import { docTitle, findDocPage, GUIDE_PAGES, referencePages } from "./files";
import { renderDoc } from "./markdown";

export function docMetadata(address: string): Metadata {
  const page = findDocPage(address);
  return { title: page && docTitle(page) };
}

function ReferenceList({ current }: { current: string }): ReactNode {
  const pages = referencePages()
    .map((page) => ({ address: page.address, title: docTitle(page) }))
    .sort((left, right) => left.title.localeCompare(right.title));
  return (
    <nav className="panel" aria-label="Reference">
      <h2>Reference</h2>
      <p className="source">The exact rules, for when someone asks where a number came from.</p>
      <ul>
        {pages.map(({ address, title }) => (
          <li key={address}>
            <Link href={address} aria-current={address === current ? "page" : undefined}>
              {title}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}

/** A page of the guide or of the reference, with links to all the others. */
export function DocPage({ address }: { address: string }): ReactNode {
  const page = findDocPage(address) ?? notFound();
  return (
    <>
      <PartLinks
        label="Guide"
        tabs={GUIDE_PAGES.map((each) => ({ label: docTitle(each), href: each.address, isCurrent: each === page }))}
      />
      <div className="guide">
        <article dangerouslySetInnerHTML={{ __html: renderDoc(page).html }} />
        <ReferenceList current={address} />
      </div>
    </>
  );
}
