/** The one other host that a browser may be sent to, and only once the setting `streetMap` is on. */
export const STREET_TILE_HOST = "https://tile.openstreetmap.org";
export const STREET_TILES = `${STREET_TILE_HOST}/{z}/{x}/{y}.png`;
