import type { ReactNode } from "react";
import { Link } from "@/app/_components/page/link";
import { codeHref, nerisHref } from "@/app/_view/drill";
import { findCode } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { findNeris, type NerisList } from "@/lib/codes/neris/bridge";
import { labelOf } from "@/lib/stats/query/dimensions";

export type Fact = [name: string, value: ReactNode];

/** A list of what the report says. A fact that it does not give is left out, and a list with none is too. */
export function Facts({ title, facts, children }: { title: string; facts: Fact[]; children?: ReactNode }): ReactNode {
  const given = facts.filter(([, value]) => value !== null && value !== undefined && value !== false && value !== "");
  if (given.length === 0) return null;
  return (
    <section className="block">
      <h2>{title}</h2>
      <dl className="facts">
        {given.map(([name, value], index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {children}
    </section>
  );
}

/** A code with its meaning, and the file's own spelling where that differs. The summary is left off where a panel gives it. */
export function explained(
  level: CodeLevel,
  key: string | null,
  written: string | null = key,
  hasSummary = true,
): ReactNode {
  if (key === null) return written && `The file says “${written}”, which is not a complete code.`;
  const code = findCode(level, key);
  return (
    <>
      {code ? <Link href={codeHref(code)}>{`${key} ${code.label}`}</Link> : labelOf(level, key)}
      {written !== null && written !== key && ` (the file says ${written})`}
      {code && hasSummary && <p>{code.summary}</p>}
    </>
  );
}

export function explainedNeris(list: NerisList, key: string | null): ReactNode {
  const value = key === null ? undefined : findNeris(list, key);
  if (!value) return key;
  return (
    <>
      <Link href={nerisHref(value)}>{value.label}</Link>
      <p>{value.definition}</p>
    </>
  );
}
