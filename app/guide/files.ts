// The files in docs/ that the app shows, by their addresses. No address is ever made into a file's name.
import { readdirSync, readFileSync } from "node:fs";
import { packageFile } from "@/db/paths";

export interface DocFile {
  address: string;
  /** From docs/, with forward slashes. */
  file: string;
}

/** In reading order. */
export const GUIDE_PAGES: DocFile[] = [
  { address: "/guide", file: "guide/README.md" },
  ...["tour", "refused", "glossary"].map((name) => ({ address: `/guide/${name}`, file: `guide/${name}.md` })),
];

function namesEnding(folder: string, ending: string): string[] {
  return readdirSync(packageFile("docs", folder)).filter((name) => name.endsWith(ending));
}

export function referencePages(): DocFile[] {
  return namesEnding("", ".md").map((file) => ({ address: `/guide/reference/${file.replace(/\.md$/, "")}`, file }));
}

export function guidePictures(): DocFile[] {
  return namesEnding("guide/pictures", ".png").map((name) => ({
    address: `/guide/pictures/${name}`,
    file: `guide/pictures/${name}`,
  }));
}

export function findDocPage(address: string): DocFile | undefined {
  return [...GUIDE_PAGES, ...referencePages()].find((page) => page.address === address);
}

export function readDocFile({ file }: DocFile): Buffer<ArrayBuffer> {
  return readFileSync(packageFile("docs", file));
}

/** Its first heading. */
export function docTitle(page: DocFile): string {
  return /^# (.+)/m.exec(readDocFile(page).toString())?.[1] ?? page.file;
}
