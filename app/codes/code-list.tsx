import type { ReactNode } from "react";
import type { Code } from "@/lib/codes/code";
import { dimensionOf } from "@/lib/stats/query/dimensions";
import { Link } from "../_components/page/link";
import { codeHref } from "../_view/drill";

/** Codes with their summaries. `showsLevel` names each one's vocabulary, for a list that mixes them. */
export function CodeList({ codes, showsLevel = false }: { codes: readonly Code[]; showsLevel?: boolean }): ReactNode {
  return (
    <ul className={showsLevel ? "code-list ranked" : "code-list"}>
      {codes.map((code) => (
        <li key={code.level + code.key}>
          <span className="code">{code.key}</span>
          <div>
            <Link href={codeHref(code)}>{code.label}</Link>{" "}
            {showsLevel && <span className="tag">{dimensionOf(code.level).title}</span>}
            <p>{code.summary}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
