import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { storeWith } from "@/test/stores";
import { findDocPage, GUIDE_PAGES, guidePictures, readDocFile, referencePages } from "./files";
import { helpFor } from "./help-topics";
import { renderDoc } from "./markdown";

const rendered = new Map([...GUIDE_PAGES, ...referencePages()].map((page) => [page.address, renderDoc(page)]));
const pictures = guidePictures().map(({ address }) => address);
const allHtml = [...rendered.values()].map(({ html }) => html).join();

function leadsSomewhere(href: string) {
  const [address, anchor] = href.split("#");
  const html = rendered.get(address)?.html;
  return pictures.includes(href) || (html !== undefined && (!anchor || html.includes(` id="${anchor}"`)));
}

test("every page of the app has a part of the guide", () => {
  const paths = readdirSync("app", { recursive: true })
    .map((file) => `/${file}`.replaceAll("\\", "/"))
    .filter((file) => file.endsWith("/page.tsx") && !/^\/(guide|sign-in)\//.test(file))
    .map((file) => file.replace("/page.tsx", "").replace(/\[\w+\]/g, "1") || "/");
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((path) => !leadsSomewhere(helpFor(path) ?? ""))).toEqual([]);
});

test("every link and picture of the guide and the reference leads to a file that the app shows", () => {
  expect([...rendered].flatMap(([address, { missing }]) => missing.map((each) => `${address}: ${each}`))).toEqual([]);
});

test("every link to a heading finds it", () => {
  const hrefs = [...allHtml.matchAll(/ href="(\/[^"]*)"/g)].map(([, href]) => href);
  expect(hrefs.length).toBeGreaterThan(50);
  expect(hrefs.filter((href) => !leadsSomewhere(href))).toEqual([]);
});

test("every file of the guide is shown, and its pictures are small", () => {
  const written = readdirSync("docs/guide").filter((name) => name.endsWith(".md"));
  expect(GUIDE_PAGES.map(({ file }) => file).sort()).toEqual(written.map((name) => `guide/${name}`).sort());
  expect(pictures.filter((address) => !allHtml.includes(`src="${address}"`))).toEqual([]);
  expect(guidePictures().filter((picture) => readDocFile(picture).length > 100_000)).toEqual([]);
});

test("an address reaches no file but the manual's pages", () => {
  const addresses = ["/guide/reference/../README", "/guide/reference/guide/tour", "/guide/README", "/guide/tour.md"];
  expect(addresses.filter(findDocPage)).toEqual([]);
});

test("the guide quotes the messages that an import gives", async () => {
  const files = [
    { "calls.csv": "Type,Station\n111,1\n321,2\n" },
    { "calls.csv": "Date,Station\n2025-01-01,1\n2025-01-02,2\n" },
    { "calls.pdf": "%PDF-1.4\n1 0 obj\n" },
    { "calls.csv": "Month,Fire,EMS\nJanuary,4,80\nFebruary,5,75\nMarch,7,91\n" },
    { "calls.csv": "Date,Type\n" },
    { "calls.csv": "" },
    { "calls.csv": `Date,Type\nsoon,321\n${[1, 2, 3, 4, 5].map((day) => `2025-01-0${day},111\n`).join("")}` },
  ];
  const messages = [];
  for (const file of files)
    messages.push(
      await storeWith(file).then(
        ({ result }) => result.rejections[0].reason,
        (error) => error.message,
      ),
    );
  const quotes = [...readFileSync("docs/guide/refused.md", "utf8").matchAll(/^> (.+)/gm)];
  expect(messages).toEqual(quotes.map(([, quote]) => expect.stringContaining(quote)));
});
