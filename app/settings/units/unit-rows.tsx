"use client";
import { useState, type ReactNode } from "react";
import type { UnitChoice } from "@/db/unit-choices";
import { WEEKDAY_NAMES } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";

export interface UnitEntry {
  key: string;
  calls: number;
  choice?: UnitChoice;
  /** Its staffed hours in words. */
  staffed: string | null;
  /** The station whose calls it most often reaches first. */
  likelyStation?: string;
}

interface Lists {
  stations: { key: string; label: string }[];
  /** The name of each hour, from midnight. */
  hours: string[];
}

const TYPES = ["Engine", "Ladder", "Ambulance", "Rescue", "Squad", "Tanker", "Brush", "Chief", "Boat", "Support"];

function StaffedHours({ entry: { key, choice }, hours }: { entry: UnitEntry; hours: string[] }): ReactNode {
  const select = (name: string, label: string, value: number | null | undefined): ReactNode => (
    <label className="check">
      {label}
      <select name={`${name} ${key}`} defaultValue={value ?? ""}>
        <option value="">All day</option>
        {hours.map((words, hour) => (
          <option key={words} value={hour}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div className="inline staffed" role="group" aria-label={`Staffed hours of ${key}`}>
      {select("from", "From", choice?.staffedFrom)}
      {select("to", "To", choice?.staffedTo)}
      {WEEKDAY_NAMES.map((day, at) => (
        <label key={day} className="check">
          <input
            type="checkbox"
            name={`days ${key}`}
            value={at + 1}
            defaultChecked={choice?.staffedDays?.includes(String(at + 1)) ?? true}
          />
          {day.slice(0, 3)}
        </label>
      ))}
    </div>
  );
}

function UnitFields({ entry, suggests, stations, hours }: { entry: UnitEntry; suggests: boolean } & Lists): ReactNode {
  const { key, calls, choice, staffed, likelyStation } = entry;
  const [isChanged, setIsChanged] = useState(false);
  const [showsHours, setShowsHours] = useState(false);
  const [chosenStation, setStation] = useState(choice?.station ?? null);
  const station = chosenStation ?? ((suggests && likelyStation) || "");
  return (
    <div role="group" aria-label={key} onChange={() => setIsChanged(true)}>
      <div>
        <strong>{key}</strong>
        <p>{counted(calls, "call")}</p>
      </div>
      <label>
        Name
        <input name={`name ${key}`} defaultValue={choice?.name ?? ""} maxLength={60} />
      </label>
      <label>
        Station
        <select name={`station ${key}`} value={station} onChange={({ target }) => setStation(target.value)}>
          <option value="">None</option>
          {stations.map((each) => (
            <option key={each.key} value={each.key}>
              {each.label}
            </option>
          ))}
        </select>
      </label>
      <label>
        Type
        <input name={`type ${key}`} list="unit-types" defaultValue={choice?.type ?? ""} maxLength={60} />
      </label>
      <label>
        Usual crew
        <input name={`crew ${key}`} inputMode="numeric" defaultValue={choice?.crew ?? ""} />
      </label>
      <button type="button" className="plain" aria-expanded={showsHours} onClick={() => setShowsHours(true)}>
        {staffed ? `Staffed ${staffed}` : "Always staffed"}
      </button>
      <label className="check">
        <input type="checkbox" name={`other ${key}`} defaultChecked={choice?.isOtherAgency} />
        Another agency’s
      </label>
      {showsHours && <StaffedHours entry={entry} hours={hours} />}
      {(isChanged || station !== (choice?.station ?? "")) && <input type="hidden" name="changed" value={key} />}
    </div>
  );
}

/** A suggested station is filled in only on request, and is stored only with the rest. */
export function UnitRows({ entries, ...lists }: { entries: UnitEntry[] } & Lists): ReactNode {
  const [suggests, setSuggests] = useState(false);
  const open = entries.filter(
    ({ choice, likelyStation }) => likelyStation && !choice?.station && !choice?.isOtherAgency,
  );
  return (
    <>
      {open.length > 0 && (
        <p className="inline">
          <button type="button" disabled={suggests} onClick={() => setSuggests(true)}>
            Suggest stations for {counted(open.length, "unit")}
          </button>
          <span className="source">
            {suggests ? "Check each station below, then save." : "From where each unit most often arrives first."}
          </span>
        </p>
      )}
      <datalist id="unit-types">
        {TYPES.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
      <div className="unit-rows">
        {entries.map((entry) => (
          <UnitFields key={entry.key} entry={entry} suggests={suggests && open.includes(entry)} {...lists} />
        ))}
      </div>
    </>
  );
}
