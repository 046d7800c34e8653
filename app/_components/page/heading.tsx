import type { ReactNode } from "react";
import { Link } from "./link";

export interface Crumb {
  label: string;
  href: string;
}

/** A page's title, below the pages that lead to it and above a line about it. */
export function Heading({
  title,
  trail = [],
  children,
}: {
  title: string;
  trail?: Crumb[];
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="heading">
      {trail.length > 0 && (
        <nav aria-label="Breadcrumb">
          <ol className="breadcrumb">
            {trail.map(({ label, href }) => (
              <li key={href}>
                <Link href={href}>{label}</Link>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <h1>{title}</h1>
      {children && <p className="standfirst">{children}</p>}
    </div>
  );
}
