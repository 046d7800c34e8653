"use client";
import { usePathname, useSearchParams } from "next/navigation";
import { useContext, type ReactNode } from "react";
import { Link } from "../page/link";
import { MayChange } from "../forms/rights";

const ANSWERS = [
  ["/", "Overview"],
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

/** The filter goes along from one answer to the next. */
export function Navigation({ filterNames }: { filterNames: string[] }): ReactNode {
  const path = usePathname();
  const mayChange = useContext(MayChange);
  const query = new URLSearchParams(
    [...useSearchParams()].filter(([name]) => filterNames.includes(name) && name !== "search"),
  ).toString();
  const list = (pages: readonly (readonly [string, string])[], suffix: string): ReactNode => (
    <ul>
      {pages.map(([href, label]) => (
        <li key={href}>
          <Link href={href + suffix} aria-current={path === href || path.startsWith(`${href}/`) ? "page" : undefined}>
            {label}
          </Link>
        </li>
      ))}
    </ul>
  );
  return (
    <nav aria-label="Pages" className="pages">
      {list(ANSWERS, query && `?${query}`)}
      {list(mayChange ? [...TOOLS, ...ADMINISTERED] : TOOLS, "")}
    </nav>
  );
}
