// The files of other packages that the writers read at run time.
import { packageFile } from "@/db/paths";
import type { Face } from "../draw/shapes";

const FONT_FILES: Record<Face | "web", string> = {
  web: "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2",
  sans: "@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf",
  bold: "@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf",
  serif: "@expo-google-fonts/source-serif-4/400Regular/SourceSerif4_400Regular.ttf",
  heading: "@expo-google-fonts/source-serif-4/600SemiBold/SourceSerif4_600SemiBold.ttf",
};

/** Finds a dependency's file wherever the install put it. An imported `createRequire` would be rewritten by webpack. */
export function dependencyFile(specifier: string): string {
  return process.getBuiltinModule("node:module").createRequire(packageFile("package.json")).resolve(specifier);
}

export function fontFile(face: Face | "web"): string {
  return dependencyFile(FONT_FILES[face]);
}
