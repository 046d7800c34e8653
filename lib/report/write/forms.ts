import type { Report } from "../model";

export interface ReportForm {
  name: string;
  contentType: string;
  write(report: Report): Promise<Uint8Array>;
}

/** By file ending. Each writer is loaded on first use, since its library is slow to load. */
export const REPORT_FORMS: Record<"pdf" | "docx" | "xlsx", ReportForm> = {
  pdf: {
    name: "PDF",
    contentType: "application/pdf",
    write: async (report) => (await import("./pdf/document")).writePdf(report),
  },
  docx: {
    name: "Word",
    contentType: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    write: async (report) => (await import("./word/document")).writeWord(report),
  },
  xlsx: {
    name: "Excel",
    contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    write: async (report) => (await import("./excel/workbook")).writeWorkbook(report),
  },
};
