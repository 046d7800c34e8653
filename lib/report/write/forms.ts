import { EDITIONS, type Edition, type Report } from "../model";

export interface ReportForm {
  name: string;
  contentType: string;
  /** Those that it can hold. The first is given unless another is asked for. */
  editions: readonly Edition[];
  write(report: Report): Promise<Uint8Array>;
}

/** By file ending. Each writer is loaded on first use, since its library is slow to load. */
export const REPORT_FORMS: Record<"pdf" | "docx" | "xlsx" | "pptx" | "html", ReportForm> = {
  pdf: {
    name: "PDF",
    contentType: "application/pdf",
    editions: EDITIONS,
    write: async (report) => (await import("./pdf/document")).writePdf(report),
  },
  docx: {
    name: "Word",
    contentType: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    editions: EDITIONS,
    write: async (report) => (await import("./word/document")).writeWord(report),
  },
  xlsx: {
    name: "Excel",
    contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    editions: EDITIONS,
    write: async (report) => (await import("./excel/workbook")).writeWorkbook(report),
  },
  pptx: {
    name: "slides",
    contentType: "application/vnd.openxmlformats-officedocument.presentationml.presentation",
    editions: ["council", "full"],
    write: async (report) => (await import("./slides/deck")).writeSlides(report),
  },
  html: {
    name: "web page",
    contentType: "text/html; charset=utf-8",
    // The full edition lists single fires.
    editions: ["council"],
    write: async (report) => (await import("./html/public-page")).writePublicPage(report),
  },
};

export function formEnding(ending: string): ReportForm | undefined {
  return Object.entries(REPORT_FORMS).find(([own]) => own === ending)?.[1];
}
