import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Heading } from "@/app/_components/page/heading";
import { NerisDefinition } from "@/app/_components/definitions/other-definitions";
import { nerisHref } from "@/app/_view/drill";
import { decoded, filteredPage, type PageProps } from "@/app/_view/page-of";
import { saveOverride } from "@/app/codes/actions";
import { OwnFigures } from "@/app/codes/own-figures";
import { TopicLink } from "@/app/codes/topic-link";
import type { Store } from "@/db/store";
import { codesAt } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { findNeris, type NerisList, type NerisValue } from "@/lib/codes/neris/bridge";
import { findTopic } from "@/lib/codes/topics";
import { readOverrides } from "@/lib/import/edits/bridge-overrides";
import { dimensionOf } from "@/lib/stats/query/dimensions";

type NerisPageProps = PageProps<{ list: string; key: string }>;

const LISTS: Record<NerisList, { title: string; tab: string; levels: CodeLevel[] }> = {
  type: { title: "NERIS incident type", tab: "neris", levels: ["series", "category", "type"] },
  use: { title: "NERIS location use", tab: "neris-use", levels: ["property-group", "property"] },
  action: { title: "NERIS action", tab: "neris-action", levels: ["action"] },
};

async function valueIn({ params }: NerisPageProps): Promise<NerisValue> {
  const { list, key } = await params;
  return (Object.hasOwn(LISTS, list) ? findNeris(list as NerisList, decoded(key)) : undefined) ?? notFound();
}

export async function generateMetadata(props: NerisPageProps): Promise<Metadata> {
  return { title: (await valueIn(props)).label };
}

function Override({ store, value: { list, key } }: { store: Store; value: NerisValue }): ReactNode {
  const isHeading = (level: CodeLevel): boolean => level === "series" || level === "property-group";
  return (
    <ActionForm action={saveOverride} className="fields">
      <input type="hidden" name="list" value={list} />
      <input type="hidden" name="key" value={key} />
      <label>
        Count it in this department as
        <select name="nfirs" defaultValue={readOverrides(store, list).get(key) ?? ""}>
          <option value="">Runsheet’s choice</option>
          {LISTS[list].levels.map((level) => (
            <optgroup key={level} label={dimensionOf(level).title}>
              {codesAt(level)
                .filter((code) => !isHeading(level) || /^[1-9]/.test(code.key))
                .map((code) => (
                  <option
                    key={code.key}
                    value={isHeading(level) ? code.key.charAt(0) : code.key}
                  >{`${code.key} ${code.short}`}</option>
                ))}
            </optgroup>
          ))}
        </select>
        <small>Applies to past and future records. You don’t need to import again.</small>
      </label>
      <button>Save</button>
    </ActionForm>
  );
}

export default async function NerisPage(props: NerisPageProps): Promise<ReactNode> {
  const value = await valueIn(props);
  const { title, tab } = LISTS[value.list];
  const topic = findTopic(value.topic ?? "");
  return filteredPage(nerisHref(value), props, (view) => {
    const definition = (
      <>
        <NerisDefinition store={view.store} value={value} isOwnPage />
        <Override store={view.store} value={value} />
      </>
    );
    return (
      <>
        <Heading title={value.label} trail={[{ label: "Code book", href: `/codes?list=${tab}` }]}>
          {title}. {topic && <TopicLink topic={topic} />}
        </Heading>
        {value.list === "action" ? (
          definition
        ) : (
          <OwnFigures view={view} by={`neris-${value.list}`} code={value.key} definition={definition} />
        )}
      </>
    );
  });
}
