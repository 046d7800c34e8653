import type { ReactNode } from "react";
import { Heading } from "./_components/page/heading";
import { Link } from "./_components/page/link";
import { Notice } from "./_components/page/notice";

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
