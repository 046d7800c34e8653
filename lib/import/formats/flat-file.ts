// The NFIRS 5.0 flat file: several typed lines for each report, each of which can add, change or delete.
import { counted } from "@/lib/text/numbers";
import { decode } from "../bytes/decode";
import type { Input } from "../bytes/input";
import { columnsInOrder, type Field } from "../record/inputs";
import { LIMITS, lineTooLong } from "../bytes/limits";
import { departmentKey } from "../record/department";
import { FIXED_CONVENTIONS, RecordReader } from "../record/reader";
import { Remarks } from "../result/remarks";
import { SKIPPED, type Entry, type ReadingContext, type Source } from "../source";
import { SideTable } from "../store/side-table";
import { cellText, detached } from "../values/cell";
import { numberKeyOf } from "../values/incident-number";
import type { Format } from "./format";

const KEY_FIELDS: Field[] = ["fdid", "state", "date", "number", "exposure"];
const BASIC = "1005";
const HEADER = "1000";

/** The fields of each record type that is read, by their position from 1. The other types, some of which name people, are passed over. */
const LAYOUTS: Record<string, Partial<Record<Field, number>>> = {
  [HEADER]: { station: 8 },
  [BASIC]: {
    type: 8,
    aid: 10,
    alarm: 11,
    arrival: 12,
    cleared: 14,
    shift: 15,
    district: 17,
    action: 18,
    "suppression-apparatus": 20,
    "ems-apparatus": 21,
    "other-apparatus": 22,
    "suppression-personnel": 23,
    "ems-personnel": 24,
    "other-personnel": 25,
    "property-loss": 27,
    "contents-loss": 28,
    "property-value": 29,
    "contents-value": 30,
    "firefighter-deaths": 31,
    "civilian-deaths": 32,
    "firefighter-injuries": 33,
    "civilian-injuries": 34,
    property: 38,
  },
  "1010": {
    "street-number": 10,
    "street-prefix": 11,
    street: 12,
    "street-type": 13,
    "street-suffix": 14,
    city: 16,
    zip: 18,
    "cross-street": 19,
  },
  "1020": { "aid-partner": 8, "aid-partner-state": 9 },
  "1100": { acres: 11, origin: 15, "heat-source": 16, "first-item": 17, cause: 20 },
  "1200": {
    spread: 16,
    detector: 24,
    "detector-operation": 27,
    "detector-failure": 29,
    sprinkler: 30,
    "sprinkler-operation": 32,
  },
};
const RECORD_TYPES = Object.keys(LAYOUTS);
const DELETE = "2";
const NO_ACTIVITY = "3";

/** The file's delimiter, or null where the text is no flat file. Its first two lines may have been lost. */
function flatFileDelimiter(head: string): string | null {
  const [first = ""] = head.trimStart().split("\n", 1);
  const delimiter = /^[^\w\s"]$/.test(first.trim()) ? first.trim() : "^";
  const isIncidentLine = (cells: string[]): boolean =>
    /^[A-Z]{2}$/i.test(cells[1] ?? "") && /^\d{8}$/.test(cells[2] ?? "") && /^100[05]$/.test(cells[5] ?? "");
  return head.split("\n", 500).some((line) => isIncidentLine(line.split(delimiter))) ? delimiter : null;
}

/** The neighbouring lines of one report. */
interface Report {
  id: string;
  key: string[];
  line: number;
  parts: Map<string, string[]>;
}

class FlatFileReader {
  readonly departmentNames = new Map<string, string>();
  private readonly readers = new Map<string, RecordReader>();
  /** Headers, addresses and other parts that stand apart from their basic record, which may yet come. */
  private strays: SideTable | undefined;
  private report: Report | null = null;
  private entries: Entry[] = [];
  private lastDeleted = "";

  constructor(
    private readonly context: ReadingContext,
    private readonly remarks: Remarks,
  ) {}

  drain(): Entry[] {
    return this.entries.splice(0);
  }

  take(cells: string[], line: number, isCutShort: boolean): void {
    const [fdid = "", state = "", date = "", number = "", exposure = "", type = "", transaction = ""] = cells
      .slice(0, 7)
      .map(cellText);
    if (/^2\d{3}$/.test(date)) {
      if (date === "2000" && exposure !== "")
        this.departmentNames.set(detached(departmentKey(state, fdid)), detached(exposure));
      return;
    }
    if (!/^\d{4}$/.test(type) || (isCutShort && type in LAYOUTS)) {
      // Line 1 is the delimiter, and line 2 names the vendor.
      if (line > 2)
        this.entries.push({
          kind: "rejected",
          line,
          reason: isCutShort ? "The file ends in the middle of this record." : "The line is no NFIRS record.",
          cells: {},
        });
      return;
    }
    if (!(type in LAYOUTS)) return;
    const key = [fdid, state, date, number, exposure];
    const id = [departmentKey(state, fdid), date, numberKeyOf(number), Number(exposure)].join();
    const isWhole = type === HEADER || type === BASIC;
    if (isWhole && (transaction === DELETE || transaction === NO_ACTIVITY)) {
      this.endReport();
      if (id !== this.lastDeleted) this.entries.push(transaction === DELETE ? this.deletion(key, line) : SKIPPED);
      this.lastDeleted = id;
      return;
    }
    if (transaction === DELETE && id === this.lastDeleted) return;
    this.lastDeleted = "";
    if (this.report && (this.report.id !== id || this.report.parts.has(type))) this.endReport();
    this.report ??= { id, key, line, parts: new Map() };
    if (type === BASIC) this.report.line = line;
    this.report.parts.set(
      type,
      Object.values(LAYOUTS[type] ?? {}).map((position) => (transaction === DELETE ? "" : (cells[position - 1] ?? ""))),
    );
  }

  endReport(): void {
    if (!this.report) return;
    const { id, key, line, parts } = this.report;
    this.report = null;
    const isAmendment = !parts.has(BASIC);
    for (const type of RECORD_TYPES) {
      const part = parts.get(type);
      if (part && isAmendment) (this.strays ??= new SideTable(this.context.scratch)).set(id + type, part);
      const stray = part || isAmendment ? undefined : this.strays?.get(id + type);
      if (stray) parts.set(type, stray);
    }
    const types = RECORD_TYPES.filter((type) => parts.has(type));
    const entry = this.readerFor(types).read([...key, ...types.flatMap((type) => parts.get(type) ?? [])], line);
    this.entries.push(entry.kind === "row" ? { ...entry, kind: isAmendment ? "amendment" : "report" } : entry);
  }

  private deletion(key: string[], line: number): Entry {
    const entry = this.readerFor([]).read(key, line);
    return entry.kind === "row" ? { kind: "deletion", line, record: entry.record } : entry;
  }

  private readerFor(types: string[]): RecordReader {
    let reader = this.readers.get(types.join());
    if (!reader) {
      const fields = [...KEY_FIELDS, ...types.flatMap((type) => Object.keys(LAYOUTS[type] ?? {}) as Field[])];
      this.readers.set(
        types.join(),
        (reader = new RecordReader(columnsInOrder(fields), FIXED_CONVENTIONS, this.context, this.remarks)),
      );
    }
    return reader;
  }
}

function flatFileSource(input: Input, delimiter: string, context: ReadingContext): Source {
  const remarks = new Remarks();
  const reader = new FlatFileReader(context, remarks);
  return {
    name: input.name,
    format: "NFIRS 5.0 flat file",
    remarks,
    departmentNames: reader.departmentNames,
    progress: () => input.progress(),
    async *entries() {
      let pending = "";
      let line = 0;
      let deletions = 0;
      const drain = (): Entry[] => {
        const entries = reader.drain();
        deletions += entries.filter(({ kind }) => kind === "deletion").length;
        return entries;
      };
      for await (const text of decode(input)) {
        const lines = (pending + text).split("\n");
        pending = lines.pop() ?? "";
        for (const whole of lines) {
          line++;
          if (whole.trim() !== "") reader.take(whole.split(delimiter), line, false);
        }
        if (pending.length > LIMITS.lineCharacters) throw lineTooLong(input.name, line + 1);
        yield drain();
      }
      if (pending.trim() !== "") {
        const cells = pending.trimEnd().split(delimiter);
        const isShortBasic =
          cells[5] === BASIC && Number(cells[6]) < Number(DELETE) && cells.length <= (LAYOUTS[BASIC]?.property ?? 0);
        reader.take(cells, line + 1, cells.at(-1) !== "" || isShortBasic);
      }
      reader.endReport();
      yield drain();
      if (deletions > 0) remarks.say(`The file asks to delete ${counted(deletions, "report")}.`);
    },
  };
}

export const FLAT_FILE: Format = {
  detect: ({ text }) => flatFileDelimiter(text ?? "") !== null,
  open: ({ input, text }, context) => ({
    source: flatFileSource(input, flatFileDelimiter(text ?? "") ?? "^", context),
  }),
};
