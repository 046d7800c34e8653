import type { ReactNode } from "react";
import { Link } from "./link";

export interface Tab {
  label: string;
  href: string;
  isCurrent: boolean;
}

/** A choice between views of one figure. Each is a link, so that Back and a pasted address keep it. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      <span>{label}</span>
      {tabs.map((tab) => (
        <Link key={tab.label} href={tab.href} scroll={false} aria-current={tab.isCurrent || undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

/** The pages that make up one part of the product. */
export function PartLinks({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav className="parts" aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.label} href={tab.href} aria-current={tab.isCurrent ? "page" : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
