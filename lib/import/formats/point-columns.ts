// Names the columns that hold a container's points, so that they are read as any table's would be.

const LATITUDE = /^(.*)\.(latitude|lat|y)$/i;
const OWN_NAMES = { degrees: /^(latitude|lat|longitude|long?|lng)$/i, projected: /^[xy]$/i };
/** A point that is not the call's. */
const OTHER_PLACE = /station|unit|hospital|destination|hydrant|department|agency|bbox/i;

export function isInDegrees(x: number, y: number): boolean {
  return Math.abs(x) <= 180 && Math.abs(y) <= 90;
}

export function otherProjectionNote(name: string): string {
  return `The points in ${name} are not latitude and longitude, so they were left out. Export them in WGS 84 to keep them.`;
}

/**
 * The header for columns that are named by their paths. The first nested pair, such as "location.latitude" and
 * "location.longitude", becomes "Latitude" and "Longitude", or "Y" and "X", unless other columns have those names.
 */
export function withPointNames(paths: string[], isProjected: (parent: string) => boolean = () => false): string[] {
  const pairs = paths.flatMap((north) => {
    const [, parent, key = ""] = LATITUDE.exec(north) ?? [];
    if (parent === undefined || OTHER_PLACE.test(parent)) return [];
    const eastKey = /^y$/i.test(key) ? /^x$/i : /^(longitude|long?|lng)$/i;
    const east = paths.find((path) => path.startsWith(`${parent}.`) && eastKey.test(path.slice(parent.length + 1)));
    return east === undefined ? [] : [{ north, east, isProjected: isProjected(parent) }];
  });
  const pair = pairs.find((each) => !each.isProjected) ?? pairs[0];
  if (!pair || paths.some((path) => OWN_NAMES[pair.isProjected ? "projected" : "degrees"].test(path))) return paths;
  const [north, east] = pair.isProjected ? ["Y", "X"] : ["Latitude", "Longitude"];
  return paths.map((path) => (path === pair.north ? north : path === pair.east ? east : path));
}
