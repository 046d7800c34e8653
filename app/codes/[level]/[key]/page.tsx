import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Definition } from "@/app/_components/definitions/definition";
import { Heading } from "@/app/_components/page/heading";
import { codeHref } from "@/app/_view/drill";
import { filteredPage, type PageProps } from "@/app/_view/page-of";
import { ancestorsOf, childrenOf, findCode } from "@/lib/codes/book";
import { CODE_LEVELS, type Code } from "@/lib/codes/code";
import { topicOfType } from "@/lib/codes/topics";
import { valuesUnder } from "@/lib/import/edits/bridge-overrides";
import { dimensionOf } from "@/lib/stats/query/dimensions";
import { lowerFirst } from "@/lib/text/words";
import { CodeList } from "../../code-list";
import { NerisValues } from "../../other-lists";
import { OwnFigures } from "../../own-figures";
import { TopicLink } from "../../topic-link";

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

  const trail = [
    { label: "Code book", href: "/codes" },
    ...ancestorsOf(code).map((above) => ({ label: `${above.key} ${above.short}`, href: codeHref(above) })),
  ];

  return filteredPage(codeHref(code), props, (view) => {
    const bridged = valuesUnder(view.store, code);
    return (
      <>
        <Heading title={`${code.key} ${code.label}`} trail={trail}>
          NFIRS {lowerFirst(dimensionOf(code.level).title)}. {topic && <TopicLink topic={topic} />}
        </Heading>
        <OwnFigures view={view} by={code.level} code={code.key} definition={<Definition code={code} isOwnPage />}>
          {children.length > 0 && (
            <section className="block">
              <h2>Codes under {code.key}</h2>
              <CodeList codes={children} />
            </section>
          )}
          {bridged.length > 0 && (
            <section className="block">
              <h2>NERIS entries that count under {code.key}</h2>
              <p className="source">
                An AI model drafted these matches. Open one to see why, or to choose another code.
              </p>
              <NerisValues store={view.store} values={bridged} />
            </section>
          )}
        </OwnFigures>
      </>
    );
  });
}
