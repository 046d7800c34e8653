// The distinct layouts among an import's files, so that a month of daily files is asked each question once. Safe to load in a browser.
import type { SourcePreview, TablePreview } from "../source";

export interface Layout {
  /** Of the sources that have it. */
  names: string[];
  table: TablePreview;
}

export function layoutsOf(sources: SourcePreview[]): Layout[] {
  const layouts = new Map<string, Layout>();
  for (const { name, table } of sources) {
    if (!table) continue;
    const key = JSON.stringify(table.columns.map((column) => column.name));
    const layout = layouts.get(key) ?? { names: [], table };
    layout.names.push(name);
    // A column that one day's file leaves empty is not missing.
    const missing = layout.table.missing.filter(({ field }) => table.missing.some((other) => other.field === field));
    const questions = layout.table.questions.length > 0 ? layout.table.questions : table.questions;
    layouts.set(key, { ...layout, table: { ...layout.table, missing, questions } });
  }
  return [...layouts.values()];
}
