import type { ReactNode } from "react";
import { AUTHORITY, findCode, rulesFor } from "@/lib/codes/book";
import type { Code, CodeRef, CodingRule } from "@/lib/codes/code";
import { upperFirst } from "@/lib/text/words";
import { codeHref } from "../../_view/drill";
import { Link } from "../page/link";

export function CodeLinks({ codes }: { codes: CodeRef[] }): ReactNode {
  return codes.map((code, index) => (
    <span key={code.level + code.key}>
      {index > 0 && ", "}
      <Link href={codeHref(code)}>
        {code.key} {findCode(code.level, code.key)?.short}
      </Link>
    </span>
  ));
}

export function RuleTitle({ title, source }: Pick<CodingRule, "title" | "source">): ReactNode {
  return (
    <>
      {title} {source === "oregon" && <span className="tag">From Oregon’s coding guide; your state may differ</span>}
    </>
  );
}

export function Rules({ rules }: { rules: readonly CodingRule[] }): ReactNode {
  return rules.map(({ id, title, text, source }) => (
    <details key={id} className="rule">
      <summary>
        <RuleTitle title={title} source={source} />
      </summary>
      <p>{text}</p>
    </details>
  ));
}

/** What a code means, what it includes and excludes, and the rules for choosing it. */
export function Definition({ code, isOwnPage = false }: { code: Code; isOwnPage?: boolean }): ReactNode {
  const named = new Set(code.excludes.flatMap(({ use }) => use.map(({ key }) => key)));
  const others = code.seeAlso.filter((key) => !named.has(key)).map((key) => ({ level: code.level, key }));
  const rules = rulesFor(code);
  return (
    <section className="panel" aria-label={`Definition of ${code.key}`}>
      <h2>{isOwnPage ? "Definition" : <Link href={codeHref(code)}>{`${code.key} ${code.label}`}</Link>}</h2>
      <p>{code.summary}</p>
      {code.includes.length > 0 && (
        <>
          <h3>Includes</h3>
          <ul>
            {code.includes.map((what) => (
              <li key={what}>{upperFirst(what)}</li>
            ))}
          </ul>
        </>
      )}
      {code.excludes.length > 0 && (
        <>
          <h3>Excludes</h3>
          <ul>
            {code.excludes.map(({ what, use }) => (
              <li key={what}>
                {upperFirst(what)}
                {use.length > 0 && ": use "}
                <CodeLinks codes={use} />
              </li>
            ))}
          </ul>
        </>
      )}
      {others.length > 0 && (
        <>
          <h3>Often confused with</h3>
          <p>
            <CodeLinks codes={others} />
          </p>
        </>
      )}
      {rules.length > 0 && <h3>Choosing this code</h3>}
      <Rules rules={rules} />
      <p className="source">The {AUTHORITY} is the authority. The wording here is Runsheet’s.</p>
    </section>
  );
}
