import type { ReactNode } from "react";
import { Link } from "../_components/page/link";

export function TopicLink({ topic: { key, label } }: { topic: { key: string; label: string } }): ReactNode {
  return (
    <>
      Training topic: <Link href={`/training?open=${key}#${key}`}>{label}</Link>.
    </>
  );
}
