import type { ReactNode } from "react";
import { Heading } from "./_components/heading";
import { Link } from "./_components/link";
import { Notice } from "./_components/notice";

export default function NotFound(): ReactNode {
  return (
    <>
      <Heading title="There is no such page" />
      <Notice>
        If this was a record, its import may have been undone. <Link href="/">Go to the overview.</Link>
      </Notice>
    </>
  );
}
