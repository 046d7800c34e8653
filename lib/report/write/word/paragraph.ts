import { Paragraph, TextRun, type IParagraphOptions, type IRunOptions } from "docx";
import { printable } from "../../draw/lettering";

/** Text in one of the file's styles, with its line breaks kept. */
export function paragraphOf(
  text: string,
  style: string,
  options: IParagraphOptions = {},
  run: IRunOptions = {},
): Paragraph {
  const lines = printable(text).split("\n");
  return new Paragraph({
    style,
    ...options,
    children: lines.map((line, index) => new TextRun({ ...run, text: line, break: index > 0 ? 1 : 0 })),
  });
}
