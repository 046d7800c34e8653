import type { ReactNode } from "react";

const US_ZONES = {
  "America/New_York": "Eastern",
  "America/Chicago": "Central",
  "America/Denver": "Mountain",
  "America/Phoenix": "Arizona",
  "America/Los_Angeles": "Pacific",
  "America/Anchorage": "Alaska",
  "Pacific/Honolulu": "Hawaii",
};

/** The options of a menu of time zones, `current` among them whatever it is. */
export function TimeZoneOptions({ current }: { current: string | null }): ReactNode {
  const others = [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC", current ?? "UTC"])]
    .filter((zone) => !(zone in US_ZONES))
    .sort();
  return (
    <>
      <optgroup label="United States">
        {Object.entries(US_ZONES).map(([zone, name]) => (
          <option key={zone} value={zone}>{`${name} (${zone})`}</option>
        ))}
      </optgroup>
      <optgroup label="All others">
        {others.map((zone) => (
          <option key={zone}>{zone}</option>
        ))}
      </optgroup>
    </>
  );
}
