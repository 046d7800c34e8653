"use client";
import { usePathname, useSearchParams } from "next/navigation";
import { useContext, useEffect, useRef, type ReactNode } from "react";
import { Link } from "../page/link";
import { MayChange } from "../forms/rights";

const ANSWERS = [
  ["/", "Overview"],
  ["/explore", "Explore"],
  ["/incident-types", "Incident types"],
  ["/trends", "Trends"],
  ["/properties", "Properties"],
  ["/training", "Training"],
  ["/operations", "Operations"],
  ["/incidents", "Incidents"],
  ["/quality", "Data quality"],
] as const;

const TOOLS = [
  ["/report", "Report"],
  ["/codes", "Code book"],
] as const;

const ADMINISTERED = [
  ["/import", "Import"],
  ["/settings", "Settings"],
] as const;

interface NavigationProps {
  filterNames: string[];
  /** The page that a section opens on, by the section's path. Null leaves the section out. */
  openings: Record<string, string | null>;
}

/** The filter goes along from one answer to the next, with any part such as `column:Zone`. */
export function Navigation({ filterNames, openings }: NavigationProps): ReactNode {
  const path = usePathname();
  const mayChange = useContext(MayChange);
  const row = useRef<HTMLElement>(null);
  // On a phone the row scrolls sideways, and the page's own name is kept in sight.
  useEffect(() => {
    const own = row.current?.querySelector<HTMLElement>("[aria-current]");
    if (own) row.current?.scrollTo({ left: own.offsetLeft - (row.current.clientWidth - own.offsetWidth) / 2 });
  }, [path]);
  const query = new URLSearchParams(
    [...useSearchParams()].filter(([name]) => (filterNames.includes(name) || name.includes(":")) && name !== "search"),
  ).toString();
  const list = (pages: readonly (readonly [string, string])[], suffix: string): ReactNode => (
    <ul>
      {pages
        .filter(([href]) => openings[href] !== null)
        .map(([href, label]) => (
          <li key={href}>
            <Link
              href={(openings[href] ?? href) + suffix}
              aria-current={path === href || path.startsWith(`${href}/`) ? "page" : undefined}
            >
              {label}
            </Link>
          </li>
        ))}
    </ul>
  );
  return (
    <nav ref={row} aria-label="Pages" className="pages">
      {list(ANSWERS, query && `?${query}`)}
      {list(mayChange ? [...TOOLS, ...ADMINISTERED] : TOOLS, "")}
    </nav>
  );
}
