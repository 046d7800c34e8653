import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { dependencyFile, fontFile } from "./assets";

export interface Raster {
  png: Uint8Array;
  width: number;
  height: number;
}

let loading: Promise<Uint8Array> | undefined;

async function loadRenderer(): Promise<Uint8Array> {
  try {
    await initWasm(readFileSync(dependencyFile("@resvg/resvg-wasm/index_bg.wasm")));
  } catch (error) {
    // The server's bundles each have a copy of this module, and share one renderer.
    if (!String(error).includes("Already initialized")) throw error;
  }
  return readFileSync(fontFile("sans"));
}

/** An SVG as an 8-bit PNG on white, `zoom` times its own size. */
export async function rasterise(svg: string, zoom: number): Promise<Raster> {
  const font = await (loading ??= loadRenderer());
  const renderer = new Resvg(svg, {
    background: "white",
    fitTo: { mode: "zoom", value: zoom },
    font: { fontBuffers: [font], defaultFontFamily: "Source Sans 3" },
  });
  const image = renderer.render();
  try {
    return { png: image.asPng(), width: image.width, height: image.height };
  } finally {
    image.free();
    renderer.free();
  }
}
