"use client";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { helpFor } from "../../guide/help-topics";
import { Link } from "../page/link";

/** Leads to the open page's part of the guide. */
export function HelpLink(): ReactNode {
  return (
    <Link href={helpFor(usePathname()) ?? "/guide"} className="help-link">
      Help
    </Link>
  );
}
