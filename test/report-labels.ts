import type { Report } from "@/lib/report/model";

/** Columns that count calls, whatever those are called. */
const COUNTS = ["Calls", "Fires", "False alarms"];

const PLACES = /Property use|Station|District|Month|Hour|Weekday|Period|Minutes|origin|Cause|source|Smoke|Sprinkler/;

function plainLabel(label: unknown) {
  return String(label)
    .toLowerCase()
    .replace(/^\d+ (?![ap]m)| \*$| in our area$/g, "")
    .replace(/s$/, "");
}

/**
 * Each label that a report gives two counts. A key figure is held against a table's row of the same name, and against the total
 * of a column of that name. A place, such as a station or a property use, has one count for each column's header.
 */
export function labelsWithTwoValues({ sections }: Report) {
  const values = new Map<string, Map<unknown, string>>();
  const add = (label: string, value: unknown, where: string) => {
    if (value !== null) values.set(label, (values.get(label) ?? new Map()).set(value, where));
  };
  for (const { key, blocks } of sections)
    for (const block of blocks) {
      if (block.kind === "figures") for (const { label, value } of block.figures) add(plainLabel(label), value, key);
      if (!("grid" in block)) continue;
      const { columns, rows, total } = block.grid;
      const at = columns.findIndex(({ format }) => format === "count" || format === "dollars");
      if (at < 0) continue;
      const { header } = columns[at];
      for (const { cells } of rows) {
        const label = plainLabel(cells[0]);
        const namesCalls = COUNTS.includes(header) && !PLACES.test(columns[0].header);
        if (columns[0].format === "text" && !/^(all \d+ other|\d|other$)/.test(label))
          add(namesCalls ? label : `${columns[0].header}: ${label}: ${header}`, cells[at], block.name);
      }
      if (total && COUNTS.includes(header)) add(plainLabel(header), total[at], block.name);
    }
  return [...values].filter(([, own]) => own.size > 1).map(([label, own]) => `${label}: ${[...own].join("; ")}`);
}
