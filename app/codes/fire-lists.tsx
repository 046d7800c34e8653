import type { ReactNode } from "react";
import { fireDetail, FIRE_DETAIL_NAMES } from "@/lib/codes/fire/details";
import { fireCodes } from "@/lib/codes/fire/search";
import { Link } from "../_components/page/link";

export function hasFireCodes(search: string): boolean {
  return FIRE_DETAIL_NAMES.some((name) => fireCodes(name, search).length > 0);
}

/** The codes for causes, alarms and sprinklers. Each leads to its fires. */
export function FireLists({ search = "" }: { search?: string }): ReactNode {
  return FIRE_DETAIL_NAMES.filter((name) => fireCodes(name, search).length > 0).map((name) => (
    <section key={name} id={name} className="block">
      <h2>{fireDetail(name).title}</h2>
      <p>{fireDetail(name).definition}</p>
      <ul className="code-list">
        {fireCodes(name, search).map(({ key, label, source }) => (
          <li key={key}>
            <span className="code">{key.length <= 2 && key}</span>
            <div>
              <Link href={`/incidents?${name}=${key}&dates=all`}>{label}</Link>
              {key.length > 2 && <p>{source}</p>}
            </div>
          </li>
        ))}
      </ul>
    </section>
  ));
}
