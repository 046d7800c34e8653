// A shapefile is a dBase table with companions of the same name: .shp for its points, .prj for their projection, and more.
import { isRefusal } from "@/lib/text/refusal";
import type { Member } from "../../bytes/archive";
import { headOf, type Input } from "../../bytes/input";
import { LIMITS } from "../../bytes/limits";
import { isInDegrees, otherProjectionNote } from "../point-columns";

const COMPANION = /^(.*?)\.(shp\.xml|shp|shx|prj|cpg|sbn|sbx|qix|qmd|qpj|fix|fbn|fbx|ain|aih|dbt|fpt|cdx|mdx)$/i;

/** An archive's members, with each dBase table's companions attached to it instead of standing alone. */
export function withCompanions(members: Member[]): Input[] {
  const companions = new Map(members.map(({ inner }) => [inner.toLowerCase(), new Map<string, Input>()]));
  const alone = members.filter((member) => {
    const [, stem, ending = ""] = COMPANION.exec(member.inner.toLowerCase()) ?? [];
    return stem === undefined || !companions.get(`${stem}.dbf`)?.set(ending, member);
  });
  return alone.map((member) => ({ ...member, companions: companions.get(member.inner.toLowerCase()) }));
}

/** The text of a small companion, or "" where there is none. */
export async function companionText({ companions }: Input, ending: string): Promise<string> {
  const companion = companions?.get(ending);
  return companion ? (await headOf(companion, 10_000)).toString() : "";
}

export interface Points {
  isProjected: boolean;
  /** X and Y of the record at this position, or blanks. */
  at(index: number): [string, string];
}

const HEADER_BYTES = 100;
/** Plain, with a height, and with a measure. */
const POINT_TYPES = [1, 11, 21];
const WEB_MERCATOR = /(web|pseudo).mercator|mercator.auxiliary.sphere/i;

/** Where each record's point lies in the file, or -1 where it has none. Null where the file is damaged. */
function pointOffsets(bytes: Buffer): number[] | null {
  const offsets: number[] = [];
  for (let at = HEADER_BYTES; at + 12 <= bytes.length;) {
    const end = at + 8 + 2 * bytes.readUInt32BE(at + 4);
    const isPoint = POINT_TYPES.includes(bytes.readInt32LE(at + 8));
    if (end > bytes.length || end < at + (isPoint ? 28 : 12)) return null;
    offsets.push(isPoint ? at + 12 : -1);
    at = end;
  }
  return offsets;
}

/** The points of a table's records, or a note that says why they are left out. Null where it has no .shp. */
export async function readPoints(table: Input, records: number): Promise<Points | string | null> {
  const shapes = table.companions?.get("shp");
  if (!shapes) return null;
  const leftOut = (why: string): string => `${shapes.name} ${why}, so the calls were read without its points.`;
  if ((shapes.size ?? 0) > LIMITS.shapeBytes) return leftOut("is too large");
  const read = await Promise.all([headOf(shapes, LIMITS.shapeBytes), companionText(table, "prj")]).catch(
    (error: unknown) => (isRefusal(error) ? null : Promise.reject(error as Error)),
  );
  if (!read || read[0].length < HEADER_BYTES) return leftOut("is damaged");
  const [bytes, projection] = read;
  if (!POINT_TYPES.includes(bytes.readInt32LE(32))) return leftOut("holds other shapes than single points");
  const offsets = pointOffsets(bytes);
  if (offsets?.length !== records) return leftOut("is damaged or does not match its table");
  const isProjected = WEB_MERCATOR.test(projection);
  const isGeographic =
    projection === ""
      ? [36, 52].every((corner) => isInDegrees(bytes.readDoubleLE(corner), bytes.readDoubleLE(corner + 8)))
      : /^\W*GEOG/i.test(projection);
  if (!isProjected && !isGeographic) return otherProjectionNote(shapes.name);
  return {
    isProjected,
    at(index) {
      const offset = offsets[index] ?? -1;
      const [x, y] = offset < 0 ? [NaN, NaN] : [bytes.readDoubleLE(offset), bytes.readDoubleLE(offset + 8)];
      // The format writes "no data" as a huge negative number.
      return Math.abs(x) < 1e38 && Math.abs(y) < 1e38 ? [String(x), String(y)] : ["", ""];
    },
  };
}
