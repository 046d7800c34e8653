// Turns a page of docs/ into HTML whose links, pictures and anchors work in the app as they do in the repository.
import path from "node:path";
import { Marked, Renderer } from "marked";
import { GUIDE_PAGES, guidePictures, readDocFile, referencePages, type DocFile } from "./files";

function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Names headings as GitHub does, with a number after any that repeats. */
function anchorNamer(): (heading: string) => string {
  const uses = new Map<string, number>();
  return (heading) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(anchor) ?? 0;
    uses.set(anchor, earlier + 1);
    return earlier === 0 ? anchor : `${anchor}-${earlier}`;
  };
}

/** With its size given, a picture that loads late does not push a linked heading out of sight. */
function pictureMarkup(picture: DocFile, description: string): string {
  const png = readDocFile(picture);
  const size = `width="${png.readUInt32BE(16)}" height="${png.readUInt32BE(20)}"`;
  return `<a href="${picture.address}"><img src="${picture.address}" alt="${escapeMarkup(description)}" ${size} loading="lazy"></a>`;
}

export interface RenderedDoc {
  html: string;
  /** The targets of links and pictures that the app does not have. Their words stand as plain text. */
  missing: string[];
}

export function renderDoc(page: DocFile): RenderedDoc {
  const shown = [...GUIDE_PAGES, ...referencePages(), ...guidePictures()];
  const [anchorOf, missing] = [anchorNamer(), [] as string[]];
  function follow(target: string): DocFile | undefined {
    const file = target === "" ? page.file : path.posix.join(path.posix.dirname(page.file), target);
    const found = shown.find((each) => each.file === file);
    if (!found) missing.push(target);
    return found;
  }
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escapeMarkup(text),
      code: ({ text }) => `<pre tabindex="0"><code>${escapeMarkup(text)}</code></pre>`,
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      table(token) {
        return `<div class="table-scroll whole" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        if (/^(https?|mailto):/.test(href)) return `<a href="${escapeMarkup(href)}">${words}</a>`;
        const [target = "", anchor] = href.split("#");
        const found = follow(target);
        return found ? `<a href="${found.address}${anchor ? `#${escapeMarkup(anchor)}` : ""}">${words}</a>` : words;
      },
      image({ href, text }) {
        const found = follow(href);
        return found ? pictureMarkup(found, text) : escapeMarkup(text);
      },
    },
  });
  return { html: marked.parse(readDocFile(page).toString(), { async: false }), missing };
}
