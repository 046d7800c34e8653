import type { ReactNode } from "react";
import type { KeptColumn } from "@/db/schema/kept-columns";
import { quoted } from "@/lib/text/words";
import { ActionForm } from "../_components/forms/action-form";
import { Link } from "../_components/page/link";
import { hrefOf } from "../_view/view";
import { dropColumn } from "./actions";

/** The department's own columns, each with a way to stop keeping it. */
export function KeptList({ columns }: { columns: KeptColumn[] }): ReactNode {
  if (columns.length === 0) return null;
  return (
    <section className="block" aria-label="Columns you keep">
      <h2>Columns you keep</h2>
      <ul className="history">
        {columns.map(({ name, hiddenAs }) => (
          <li key={name}>
            <div>
              <h3>{name}</h3>
              <p>
                {hiddenAs ? `Hidden from viewers, because it looks like ${hiddenAs}.` : "Viewers can see it."}{" "}
                <Link href={hrefOf("/explore", { by: `column:${name}` })}>See calls by this column</Link>
              </p>
            </div>
            <ActionForm
              action={dropColumn}
              className="inline"
              confirm={`Stop keeping ${quoted(name)}? Its values are erased from every call. To get them back, you would have to import the files again.`}
            >
              <input type="hidden" name="name" value={name} />
              <button aria-label={`Stop keeping ${name}`}>Stop keeping</button>
            </ActionForm>
          </li>
        ))}
      </ul>
    </section>
  );
}
