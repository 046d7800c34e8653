"use client";
// The preview's offer of the columns that Runsheet has no field for.
import type { ReactNode } from "react";
import { MOST_KEPT_VALUES, type OwnColumn } from "@/lib/import/kept/kept-column";
import type { SourcePreview } from "@/lib/import/source";
import { counted } from "@/lib/text/numbers";

interface KeepChooserProps {
  sources: SourcePreview[];
  /** The names chosen so far. */
  keep: string[];
  isLocked: boolean;
  onChange(keep: string[]): void;
}

function valuesLine({ values, examples }: OwnColumn): string {
  if (values === 0) return "Blank in all or nearly all rows";
  return `${examples.map((value) => (value.length > 30 ? `${value.slice(0, 29)}…` : value)).join(" · ")}${values > examples.length ? " and more" : ""}`;
}

export function KeepChooser({ sources, keep, isLocked, onChange }: KeepChooserProps): ReactNode {
  const all = [...new Map(sources.flatMap(({ table }) => table?.own ?? []).map((each) => [each.name, each])).values()];
  // A choice that is refused stays in sight, so that it can be taken back.
  const offered = all.filter(({ name, obstacle }) => obstacle === null || keep.includes(name));
  const tooVaried = all.filter((column) => !offered.includes(column)).map(({ name }) => name);
  if (all.length === 0) return null;
  return (
    <details className="block" open={all.some(({ keptBy }) => keptBy !== null) || undefined}>
      <summary>Your own columns: {offered.length > 0 ? `${offered.length} can be kept` : "none can be kept"}</summary>
      <fieldset id="own-columns" aria-label="Your own columns" className="keep-chooser" disabled={isLocked}>
        {offered.length > 0 && (
          <p>
            Check a column to group and filter calls by it. It is then kept from later files too. The rest are not
            stored.
          </p>
        )}
        <ul>
          {offered.map((column) => {
            const { name, keptBy, hiddenAs } = column;
            return (
              <li key={name}>
                <label className="check">
                  <input
                    type="checkbox"
                    aria-label={`Keep ${name}`}
                    checked={keptBy !== null || keep.includes(name)}
                    disabled={keptBy !== null}
                    onChange={({ target }) =>
                      onChange(target.checked ? [...keep, name] : keep.filter((each) => each !== name))
                    }
                  />
                  {name}{" "}
                  {keptBy && (
                    <span className="tag">{keptBy === "memory" ? "Already kept" : "Kept in this export"}</span>
                  )}
                </label>
                <p>{valuesLine(column)}</p>
                {hiddenAs && (
                  <p className="sensitive">
                    This may hold {hiddenAs}. If you keep it, only administrators will see it.
                  </p>
                )}
              </li>
            );
          })}
        </ul>
        {tooVaried.length > 0 && (
          <p className="source">
            {counted(tooVaried.length, "column has", "columns have")} more than {MOST_KEPT_VALUES} different values and
            cannot be kept: {tooVaried.join(" · ")}
          </p>
        )}
      </fieldset>
    </details>
  );
}
