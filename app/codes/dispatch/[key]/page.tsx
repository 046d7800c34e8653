import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { DispatchDefinition } from "@/app/_components/definitions/other-definitions";
import { dispatchHref } from "@/app/_view/drill";
import { decoded, filteredPage, type PageProps } from "@/app/_view/page-of";
import { OwnFigures } from "@/app/codes/own-figures";
import { findDispatchClass, type DispatchClass } from "@/lib/codes/dispatch/classes";
import { isRecorded, stats } from "@/lib/stats/questions/stats";

type ClassPageProps = PageProps<{ key: string }>;

async function classIn({ params }: ClassPageProps): Promise<DispatchClass> {
  return findDispatchClass(decoded((await params).key)) ?? notFound();
}

export async function generateMetadata(props: ClassPageProps): Promise<Metadata> {
  return { title: (await classIn(props)).key };
}

export default async function DispatchClassPage(props: ClassPageProps): Promise<ReactNode> {
  const dispatchClass = await classIn(props);
  const { key } = dispatchClass;
  return filteredPage(dispatchHref(key), props, (view) => (
    <>
      <Heading title={key} trail={[{ label: "Code book", href: "/codes?list=dispatch" }]}>
        Dispatch class. These figures count how calls were dispatched.{" "}
        {isRecorded(stats(view.store, { ...view.filter, "dispatch-class": [key] }, "series").rows) && (
          <Link href={view.link("/operations/dispatch", { ...view.filter, "dispatch-class": [key] })}>
            See what crews found.
          </Link>
        )}
      </Heading>
      <OwnFigures
        view={view}
        by="dispatch-class"
        code={key}
        definition={<DispatchDefinition dispatchClass={dispatchClass} isOwnPage />}
      />
    </>
  ));
}
