// The report as a page, which prints as the document.
import type { ReactNode } from "react";
import type { Report } from "@/lib/report/model";
import { blocksHtml } from "@/lib/report/write/html/blocks";
import { dataAddress } from "@/lib/report/write/picture";
import { Link } from "../_components/page/link";
import type { sourceLinks } from "./sources";

export function Paper({ report, sources }: { report: Report; sources: ReturnType<typeof sourceLinks> }): ReactNode {
  const { department, title, period, dates, cautions, isMadeUp, logo, sections } = report;
  return (
    <article className="paper" aria-label={`${title}, ${period}`}>
      <header className="cover">
        {logo && <img alt={`Logo of ${department}`} src={dataAddress(logo)} />}
        <p className="cover-name">{department}</p>
        <h2>
          {title}, {period}
        </h2>
        <p>{dates}</p>
        {[...(isMadeUp ? ["Made-up data. This department does not exist."] : []), ...cautions].map((caution) => (
          <p key={caution} className="notice">
            {caution}
          </p>
        ))}
        <ol className="contents">
          {sections.map(({ key, title }) => (
            <li key={key}>
              <a href={`#${key}`}>{title}</a>
            </li>
          ))}
        </ol>
      </header>
      {sections.map(({ key, title, blocks, startsPage }) => (
        <section key={key} id={key} className={startsPage ? "block new-page" : "block"}>
          <h2>{title}</h2>
          {/* blocksHtml escapes every text that it is given. */}
          <div dangerouslySetInnerHTML={{ __html: blocksHtml(blocks) }} />
          {sources[key] && (
            <p className="more">
              Follow these figures to their records:{" "}
              {sources[key].map(([words, href], index) => (
                <span key={href}>
                  {index > 0 && " · "}
                  <Link href={href}>{words}</Link>
                </span>
              ))}
            </p>
          )}
        </section>
      ))}
    </article>
  );
}
