"use client";
// The lists inside the filter's menus. Each asks the API when it is opened, so that a page need not carry them all.
import { useEffect, useState, type ReactNode } from "react";
import type { DimensionRow } from "@/lib/stats/questions/dimensions";
import { joinKeys, splitKeys } from "@/lib/text/key-list";
import { formatCount } from "@/lib/text/numbers";

export interface KeyControl {
  name: string;
  title: string;
  /** Its keys are codes, which stand before their titles. */
  isCoded: boolean;
  /** The finer dimensions that a new choice in it clears. */
  clears: string[];
}

export interface Chooser {
  /** The filter in force, as the API takes it. */
  values: Record<string, string>;
  isDemo: boolean;
  choose(control: KeyControl, keys: string): void;
}

const MOST_LISTED = 200;

/** Null while they are on their way, and text where they cannot be had. */
function useRows<Row>(question: string, parameters: Record<string, string>, isDemo: boolean): Row[] | string | null {
  const url = `/api/v1/${question}?${new URLSearchParams({ ...parameters, demo: String(isDemo) })}`;
  const [rows, setRows] = useState<Row[] | string | null>(null);
  useEffect(() => {
    const leaving = new AbortController();
    fetch(url, { signal: leaving.signal })
      .then((response) => response.json() as Promise<{ rows?: Row[]; error?: string }>)
      .then((answer) => setRows(answer.rows ?? answer.error ?? null))
      .catch(() => leaving.signal.aborted || setRows("Runsheet did not answer. Reload the page and try again."));
    return () => leaving.abort();
  }, [url]);
  return rows;
}

function Searched<Row>(props: {
  rows: Row[] | string | null;
  label: string;
  textOf(row: Row): string;
  children(rows: Row[]): ReactNode;
}): ReactNode {
  const { rows, label, textOf, children } = props;
  const [search, setSearch] = useState("");
  // "Fires" finds "Fire", and "crashes" finds "crash".
  const words = search
    .toLowerCase()
    .split(/\s+/)
    .map((word) => word.replace(/(?<=\p{L}{3})e?s$/u, ""));
  const found = Array.isArray(rows)
    ? rows.filter((row) => words.every((word) => textOf(row).toLowerCase().includes(word)))
    : [];
  const status = Array.isArray(rows)
    ? found.length === 0
      ? "Nothing matches."
      : found.length > MOST_LISTED && `Search to see the other ${formatCount(found.length - MOST_LISTED)}.`
    : (rows ?? "Loading…");
  return (
    <>
      <input
        type="search"
        autoFocus={matchMedia("(pointer: fine)").matches}
        aria-label={label}
        placeholder="Search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ul className="menu-list">{children(found.slice(0, MOST_LISTED))}</ul>
      <p role="status" className="source">
        {status}
      </p>
    </>
  );
}

interface KeyRow {
  key: string;
  label: string;
  calls: number;
}

/** A dimension's keys to tick, each with its calls under the rest of the filter. */
export function KeyList({ control, values, isDemo, choose }: Chooser & { control: KeyControl }): ReactNode {
  const { name, title, isCoded, clears } = control;
  const rest = Object.entries(values).filter(([each]) => each !== name && !clears.includes(each));
  const found = useRows<KeyRow>("stats", { ...Object.fromEntries(rest), by: name }, isDemo);
  const [first] = useState(splitKeys(values[name] ?? ""));
  const [chosen, setChosen] = useState(first);
  const lacking = first.filter((key) => Array.isArray(found) && !found.some((row) => row.key === key));
  const rows = Array.isArray(found) ? [...lacking.map((key) => ({ key, label: key, calls: 0 })), ...found] : found;
  const textOf = ({ key, label }: KeyRow): string =>
    isCoded && key !== "unknown" && key !== label ? `${key} ${label}` : label;
  function set(keys: string[]): void {
    setChosen(keys);
    choose(control, joinKeys(keys));
  }
  return (
    <>
      <Searched rows={rows} label={`Search ${title}`} textOf={textOf}>
        {(shown) =>
          shown.map((row) => (
            <li key={row.key}>
              <label className="check">
                <input
                  type="checkbox"
                  checked={chosen.includes(row.key)}
                  onChange={({ target }) =>
                    set(target.checked ? [...chosen, row.key] : chosen.filter((key) => key !== row.key))
                  }
                />
                <span>{textOf(row)}</span> <small>{formatCount(row.calls)}</small>
              </label>
            </li>
          ))
        }
      </Searched>
      <button type="button" className="plain" disabled={chosen.length === 0} onClick={() => set([])}>
        Show all
      </button>
    </>
  );
}

/** Every dimension that holds data and then, once one is picked, its keys. */
export function DimensionList(chooser: Chooser): ReactNode {
  const rows = useRows<DimensionRow>("dimensions", {}, chooser.isDemo);
  const [picked, setPicked] = useState<KeyControl | null>(null);
  if (picked)
    return (
      <>
        <p className="menu-title">
          <button type="button" className="plain" onClick={() => setPicked(null)}>
            ‹ Back
          </button>{" "}
          {picked.title}
        </p>
        <KeyList control={picked} {...chooser} />
      </>
    );
  return (
    <Searched rows={rows} label="Search the filters" textOf={({ label }) => label}>
      {(shown) =>
        shown.map(({ key, label, group, isCoded }, at) => (
          <li key={key}>
            {group !== shown[at - 1]?.group && <small className="menu-group">{group}</small>}
            <button type="button" onClick={() => setPicked({ name: key, title: label, isCoded, clears: [] })}>
              {label}
            </button>
          </li>
        ))
      }
    </Searched>
  );
}
