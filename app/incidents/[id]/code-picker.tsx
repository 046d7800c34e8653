"use client";
import { useEffect, useId, useState, type ReactNode } from "react";
import type { CodeChoice, CodedField, CodeSystem } from "@/lib/import/corrections/code-choices";
import { suggestCodes } from "./actions";

interface CodePickerProps {
  field: CodedField;
  label: string;
  systems: CodeSystem[];
  /** The record's code, in words. */
  present: string;
  example: string;
}

const TYPING_PAUSE_MS = 150;

/** Sends the code that was picked, or else what was typed, so that a search with no pick is never taken for "no change". */
export function CodePicker({ field, label, systems, present, example }: CodePickerProps): ReactNode {
  const id = useId();
  const [search, setSearch] = useState("");
  const [found, setFound] = useState<{ search: string; choices: CodeChoice[] | null } | null>(null);
  const [picked, setPicked] = useState<string | null>(null);
  const isSearching = search.trim() !== "";

  useEffect(() => {
    if (!isSearching || found?.search === search) return;
    let isLatest = true;
    const timer = setTimeout(() => {
      void suggestCodes(field, systems, search)
        .catch(() => null)
        .then((choices) => isLatest && setFound({ search, choices }));
    }, TYPING_PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [field, systems, search, isSearching, found]);

  const choices = (isSearching && found?.choices) || [];
  const chosen = choices.find(({ key }) => key === picked);
  return (
    <div className="correction-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="search"
        value={search}
        autoComplete="off"
        placeholder={`Search by title, such as ${example}`}
        aria-describedby={`${id}-present`}
        onChange={({ target }) => {
          setSearch(target.value);
          setPicked(null);
        }}
      />
      <small id={`${id}-present`}>Now: {present}</small>
      <input type="hidden" name={field} value={chosen?.key ?? search} />
      <div role="status">
        {isSearching &&
          found?.search === search &&
          choices.length === 0 &&
          (found.choices ? "No code matches. Try fewer words." : "The search did not answer. Reload the page.")}
      </div>
      {choices.length > 0 && (
        <div role="radiogroup" aria-label={`Matches for ${label.toLowerCase()}`} className="code-choices">
          {choices.map(({ system, key, label: title, definition }) => (
            <label key={key}>
              <input type="radio" name={`${field}-choice`} checked={key === picked} onChange={() => setPicked(key)} />
              <span>
                {title} {systems.length > 1 && <span className="tag">{system}</span>}
                <small>{definition}</small>
              </span>
            </label>
          ))}
        </div>
      )}
    </div>
  );
}
