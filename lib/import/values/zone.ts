// The zone that follows a time: an offset, an abbreviation or a name.
import { tzOffset } from "@date-fns/tz";

/** Each zone by its first letter and by its word, with its hours from UTC in winter. */
const ZONES: [letters: string, word: string, hours: number, name: string][] = [
  ["A", "ATLANTIC", -4, "America/Halifax"],
  ["E", "EASTERN", -5, "America/New_York"],
  ["C", "CENTRAL", -6, "America/Chicago"],
  ["M", "MOUNTAIN", -7, "America/Denver"],
  ["P", "PACIFIC", -8, "America/Los_Angeles"],
  ["AK", "ALASKA", -9, "America/Anchorage"],
  ["H", "HAWAII", -10, "Pacific/Honolulu"],
];

/** Hours from UTC where the spelling fixes them, and otherwise the zone whose clock it means. */
const SPELLINGS = new Map<string, number | string>([
  ...["Z", "UT", "UTC", "GMT"].map((spelling): [string, number] => [spelling, 0]),
  ...ZONES.flatMap(([letters, word, hours, name]): [string, number | string][] => [
    [`${letters}ST`, hours],
    [`${word} STANDARD`, hours],
    [`${letters}DT`, hours + 1],
    [`${word} DAYLIGHT`, hours + 1],
    [`${letters}T`, name],
    [word, name],
  ]),
]);

const OFFSET = /^(?:[a-z]{1,4} ?)?([+-])(\d\d?):?(\d\d)?(?: ?(?:\(.*\)|\[.*\]|[a-z]{3,4}))?$/i;
const ZONE_NAME = /^(?:America|US|Pacific|Canada|Etc)\/[\w/]+$/;

/** Seconds east of UTC. Null where that turns on a day that the cell lacks, and undefined where the text is no zone. */
export function offsetOfZone(text: string, wall: number | null): number | null | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  if (sign) return Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60) + 0;
  const bare = text.replace(/^[([]|[)\]]$/g, "");
  const zone = ZONE_NAME.test(bare) ? bare : SPELLINGS.get(bare.toUpperCase().replace(/ TIME$/, ""));
  if (typeof zone !== "string") return zone === undefined ? undefined : zone * 3600;
  if (wall === null) return null;
  const offsetAt = (instant: number): number => tzOffset(zone, new Date(instant * 1000)) * 60;
  const offset = offsetAt(wall - offsetAt(wall));
  return Number.isNaN(offset) ? undefined : offset;
}
