import type { ReactNode } from "react";
import { Link } from "./_components/link";
import { Notice } from "./_components/notice";

export default function NotFound(): ReactNode {
  return (
    <>
      <h1>There is no such page</h1>
      <Notice>
        If this was a record, its import may have been undone. <Link href="/">Go to the overview.</Link>
      </Notice>
    </>
  );
}
