import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { PageProps } from "@/app/_view/page-of";
import { docMetadata, DocPage } from "@/app/guide/doc-page";

type Props = PageProps<{ name: string }>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return docMetadata(`/guide/reference/${(await params).name}`);
}

export default async function ReferencePage({ params }: Props): Promise<ReactNode> {
  return <DocPage address={`/guide/reference/${(await params).name}`} />;
}
