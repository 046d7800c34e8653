const PAGE = 40;

/** One page of a list of wordings, and how many to skip for the next. That is null on the last page. */
export function pageOfWordings<Row>(rows: Row[], skip: string | undefined): { rows: Row[]; next: number | null } {
  const start = Math.max(0, Math.min(Number(skip) || 0, rows.length - 1));
  return { rows: rows.slice(start, start + PAGE), next: start + PAGE < rows.length ? start + PAGE : null };
}
