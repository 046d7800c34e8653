import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Definition } from "@/app/_components/definition";
import { Heading } from "@/app/_components/heading";
import { Headline } from "@/app/_components/headline";
import { Link } from "@/app/_components/link";
import { Notice } from "@/app/_components/notice";
import { RecordsPreview } from "@/app/_components/records-preview";
import { TrendFigure } from "@/app/_components/trend-figure";
import { codeHref, narrowedTo, PROPERTY_LEVELS, TYPE_LEVELS, without } from "@/app/_view/drill";
import { filteredPage, type PageProps } from "@/app/_view/page-of";
import { ancestorsOf, childrenOf, findCode } from "@/lib/codes/book";
import { CODE_LEVELS, type Code } from "@/lib/codes/code";
import { topicOfType } from "@/lib/codes/topics";
import { totalOf } from "@/lib/stats/breakdown";
import { extentOf } from "@/lib/stats/coverage";
import { DIMENSIONS } from "@/lib/stats/dimensions";
import { captionOf } from "@/lib/stats/filter";
import { counted } from "@/lib/text/numbers";
import { CodeList } from "../../code-list";

type CodePageProps = PageProps<{ level: string; key: string }>;

async function codeIn({ params }: CodePageProps): Promise<Code> {
  const { level, key } = await params;
  const known = CODE_LEVELS.find((each) => each === level);
  return (known && findCode(known, key)) ?? notFound();
}

export async function generateMetadata(props: CodePageProps): Promise<Metadata> {
  const { key, short } = await codeIn(props);
  return { title: `${key} ${short}` };
}

export default async function CodePage(props: CodePageProps): Promise<ReactNode> {
  const code = await codeIn(props);
  const children = childrenOf(code);
  const topic = code.level === "type" ? topicOfType(code.key) : undefined;
  const ownLevels = [TYPE_LEVELS, PROPERTY_LEVELS].find((levels) => levels.some((level) => level === code.level)) ?? [];
  const trail = [
    { label: "Code book", href: "/codes" },
    ...ancestorsOf(code).map((above) => ({ label: `${above.key} ${above.short}`, href: codeHref(above) })),
  ];

  return filteredPage(codeHref(code), props, (view) => {
    const rest = without(view.filter, ownLevels);
    const filter = narrowedTo(rest, code.level, code.key);
    const { calls, exposures } = totalOf(view.store, filter);
    const hasRecords = calls + exposures > 0;
    const everything = extentOf(view.coverage.spans);
    const everCalls = hasRecords ? calls : totalOf(view.store, { ...filter, ...everything }).calls;
    return (
      <>
        <Heading title={`${code.key} ${code.label}`} trail={trail}>
          {DIMENSIONS[code.level].title}.{" "}
          {topic && (
            <>
              Training topic: <Link href={`/training?open=${topic.key}#${topic.key}`}>{topic.label}</Link>.
            </>
          )}
        </Heading>
        <div className="with-panel panel-first">
          <Definition code={code} isOwnPage />
          <div>
            <section className="block">
              <h2>In this department</h2>
              <p className="source">{captionOf(rest)}.</p>
              {hasRecords ? (
                <Headline view={view} filter={filter} />
              ) : (
                <Notice>
                  No record has this code in these dates.{" "}
                  {everCalls > 0 && (
                    <Link href={view.link(view.path, { ...rest, ...everything })}>
                      See the {counted(everCalls, "call")} in all dates.
                    </Link>
                  )}
                </Notice>
              )}
            </section>
            {hasRecords && <TrendFigure view={view} filter={filter} height={220} hasYearBefore />}
          </div>
        </div>
        {children.length > 0 && (
          <section className="block">
            <h2>Codes under {code.key}</h2>
            <CodeList codes={children} />
          </section>
        )}
        {hasRecords && <RecordsPreview view={view} filter={filter} />}
      </>
    );
  });
}
