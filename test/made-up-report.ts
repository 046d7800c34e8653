// A report with every kind of block, and the awkward cases that the writers must set well.
import { crc32, deflateSync } from "node:zlib";
import { SERIES_COLORS } from "@/lib/codes/colors";
import type { Block, Column, ColumnChart, Report, Section } from "@/lib/report/model";
import { gridOf, type CellFormat, type CellValue, type Grid } from "@/lib/text/grid";
import { formatCount, formatShare, sum } from "@/lib/text/numbers";

const SLATE = "#4b6177";
export const LONG_NAME = "Extrication of a victim from a stalled elevator or escalator";
const SERIES = [
  "Fires",
  "Overpressure and overheating",
  "Rescue and EMS",
  "Hazardous conditions",
  "Service calls",
  "Good intent calls",
  "False alarms",
  "Severe weather",
  "Special incidents",
];
const USES = [
  "One- or two-family dwelling",
  "Multifamily dwelling",
  "Highway or divided highway",
  LONG_NAME,
  "Open land or field",
  "Restaurant or cafeteria",
  "Vehicle parking area",
  "Warehouse",
];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const RULE =
  "A fire that spread to another property is an exposure. Its loss and casualties count, but it is never a call. ";

export function madeUpGrid(columns: Record<string, CellFormat>, rows: CellValue[][], total?: CellValue[]): Grid {
  return {
    columns: Object.entries(columns).map(([header, format]) => ({ header, format })),
    rows: rows.map((cells) => ({ cells })),
    total,
  };
}

export function tableBlock(name: string, title: string, grid: Grid, note?: string): Block {
  return { kind: "table", name, title, grid, note };
}

function ranked(name: string, title: string, labels: string[], first: number, showsTable = false): Block {
  const values = labels.map((_, rank) => Math.round(first / (rank + 1) ** 1.7));
  const total = sum(values);
  const bars = labels.map((label, rank) => ({
    label,
    value: values[rank] ?? 0,
    color: SERIES_COLORS[`${labels === SERIES ? rank + 1 : 1}00`]?.light ?? SLATE,
  }));
  const grid = madeUpGrid(
    {
      Kind: "text",
      Calls: "count",
      Share: "share",
      "Year before": "count",
      Change: "change",
      "More than chance": "text",
    },
    bars.map(({ label, value }, rank) => [
      label,
      value,
      value / total,
      value + 3 * rank - 9,
      value / (value + 3 * rank - 9) - 1,
      rank === 2 ? "Yes" : null,
    ]),
    ["Total", total, 1, null, null, null],
  );
  const chart = {
    kind: "bars" as const,
    bars: bars.map((bar) => ({ ...bar, figure: `${formatCount(bar.value)} (${formatShare(bar.value / total)})` })),
  };
  return {
    kind: "chart",
    name,
    title,
    note: "Aid given is included. Exposures are not counted as calls.",
    grid,
    chart,
    showsTable,
  };
}

function counts(name: string, title: string, columns: Column[], more: Partial<ColumnChart> = {}): Block {
  const grid = gridOf(columns, [
    ["Period", "text", ({ label }) => label],
    ["Calls", "count", ({ value }) => value],
  ]);
  return { kind: "chart", name, title, grid, chart: { kind: "columns", columns, color: SLATE, ...more } };
}

function times<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => itemAt(index));
}

function section(title: string, ...blocks: Block[]): Section {
  return { key: title.toLowerCase().replaceAll(" ", "-"), title, blocks };
}

function sections(): Section[] {
  const own = (text: string): Block => ({ kind: "paragraph", style: "own", text });
  const months = MONTHS.map((label, index) => ({
    label,
    value: index === 3 ? null : index === 11 ? 410 : 980 + ((index * 67) % 190),
    before: index === 11 ? null : 940 + ((index * 101) % 230),
    isPart: index === 11,
  }));
  return [
    section(
      "From the chief",
      own("To the mayor and council of Cañon City:"),
      own(
        "Our crews answered more calls this year than in any before it, and trained with visitors from Łódź. ".repeat(
          5,
        ),
      ),
      own("Respectfully,\nChief Thảo Nguyễn"),
    ),
    section(
      "At a glance",
      {
        kind: "figures",
        figures: [
          { label: "Calls", value: 12_408, format: "count", note: "11,950 the year before" },
          { label: "Calls a day", value: 33.9, format: "rate", note: "Over 366 days" },
          {
            label: "Fire loss",
            value: 1_284_310_500,
            format: "dollars",
            note: "Reported for 212 of 388 fire reports, as crews estimated it",
          },
          { label: "Civilian fire deaths", value: 0, format: "count", note: "4 injuries" },
          { label: "Value saved", value: null, format: "dollars", note: "" },
          { label: "Response time, 9 in 10 calls", value: 485, format: "seconds", note: "Median 5:02" },
        ],
      },
      { kind: "paragraph", style: "note", text: "Compared with the same days of 2023." },
    ),
    section("Summary", {
      kind: "list",
      items: ["The department answered 12,408 calls in 2024.", "Fires changed by −4% over 2020–2024.", RULE.repeat(2)],
    }),
    section("What we ran", ranked("Calls by series", "Fires are 56% of calls", SERIES, 6900, true)),
    section(
      "The five-year trend",
      counts(
        "Five years",
        "Calls went from 10,200 to 12,408",
        times(5, (index) => ({ label: String(2020 + index), value: index === 1 ? null : 10_200 + 552 * index })),
        { marks: [{ column: 4, label: "NERIS begins" }] },
      ),
    ),
    section(
      "Months, weekdays and hours",
      counts("Months", "September was the busiest month", months, {
        legend: { now: "2024", before: "The year before" },
      }),
      counts(
        "Weekdays",
        "Fridays were a little busier",
        WEEKDAYS.map((label, index) => ({ label, value: 1700 + ((index * 37) % 160) })),
      ),
      counts(
        "Hours",
        "Calls peak in the afternoon",
        times(24, (hour) => ({
          label: `${hour % 12 || 12} ${hour < 12 ? "am" : "pm"}`,
          value: Math.round(1100 - 700 * Math.cos(((hour - 3) / 12) * Math.PI)),
        })),
      ),
    ),
    section(
      "Fires",
      { kind: "paragraph", text: "Of 388 fires, 140 were in structures." },
      ranked("Fires by property use", "Houses had the most fires", USES, 210),
    ),
    section(
      "Loss and casualties",
      tableBlock(
        "Casualties",
        "Deaths and injuries",
        madeUpGrid({ Who: "text", Deaths: "count", Injuries: "count" }, [
          ["Civilians, in fires", 0, 4],
          ["Firefighters, on all calls", null, 11],
        ]),
      ),
    ),
    section(
      "The largest fires",
      tableBlock(
        "Largest fires",
        "The largest loss was $2,400,000",
        madeUpGrid(
          { Date: "day", Fire: "text", "Property use": "text", Where: "text", Loss: "dollars" },
          USES.map((use, index) => [
            `2024-0${index + 1}-01`,
            "Building fire",
            use,
            `${index + 1}00 block of Peña Boulevard`,
            2_400_000 / (index + 1),
          ]),
        ),
        "Places are given by the block.",
      ),
    ),
    section(
      "False alarms",
      ranked(
        "False alarms",
        "Most false alarms were unintentional",
        ["Unintentional", "Malfunction", "Malicious", "Other"],
        800,
        true,
      ),
    ),
    section("Aid given and received", { kind: "paragraph", text: "No aid was given or received." }),
    section(
      "Response times",
      counts(
        "Response times",
        "Nine in ten were reached within 8:05",
        times(16, (minute) => ({
          label: String(minute),
          value: Math.round(2400 * Math.exp(-((minute - 5) ** 2) / 9)),
        })),
        { marks: [{ column: 6, label: "Goal, 6:00" }] },
      ),
    ),
    section(
      "Stations",
      tableBlock(
        "Stations",
        "Station 1 had the most calls",
        madeUpGrid(
          {
            Station: "text",
            Calls: "count",
            Share: "share",
            "Calls a day": "rate",
            Change: "change",
            Median: "seconds",
            "9 in 10 within": "seconds",
            Loss: "dollars",
            "Last fire": "day",
          },
          times(48, (index) => [
            `Station ${index + 1}`,
            1200 - 20 * index,
            (1200 - 20 * index) / 35_040,
            (1200 - 20 * index) / 366,
            (index - 20) / 200,
            245 + index,
            470 + 3 * index,
            index === 2 ? null : 1_250_000 - 9000 * index,
            "2024-11-30",
          ]),
          ["All stations", 35_040, 1, 95.7, 0.04, 302, 485, 48_616_000, null],
        ),
      ),
    ),
    section(
      "Prevention targets",
      tableBlock(
        "Prevention targets",
        "Three uses had half the fires",
        madeUpGrid(
          {
            "Property use": "text",
            Fires: "count",
            "Running share": "share",
            Loss: "dollars",
            "Step that fits": "text",
          },
          USES.map((use, index) => [
            use,
            90 - 10 * index,
            (index + 2) / 10,
            840_000 - 91_000 * index,
            "Smoke alarm visits; Cooking safety lessons",
          ]),
        ),
      ),
    ),
    section(
      "Training priorities",
      tableBlock(
        "Training priorities",
        "Severe and rare calls come first",
        madeUpGrid(
          { Topic: "text", "Calls a year": "rate", "Last call": "day", Why: "text" },
          ["Trench rescue", "Swift water rescue", "Aircraft fire"].map((topic, index) => [
            topic,
            0.4 * index,
            index === 0 ? null : "2022-06-14",
            "A call of this kind can kill a crew, and the department has run fewer than one a year.",
          ]),
        ),
      ),
    ),
    section(
      "Dispatch wording",
      tableBlock(
        "Dispatch types: as written [CAD]/2024",
        "Wordings as the dispatcher typed them",
        madeUpGrid({ Wording: "text", Calls: "count" }, [
          ["=1+1", 4],
          ["+SMOKE", 3],
          ["-ALARM", 2],
          ["@HOME <b>&", 1],
        ]),
      ),
    ),
    {
      ...section(
        "Worksheet",
        tableBlock(
          "Worksheet",
          "The rows sum to all 2,100 calls",
          madeUpGrid(
            { Row: "text", "NFIRS codes": "text", Calls: "count" },
            times(20, (index) => [`${USES[index % 8]} fires`, `111–123 in ${400 + index}`, 10 * (index + 1)]),
            ["Total", "", 2100],
          ),
        ),
      ),
      startsPage: true,
    },
    {
      ...section(
        "Appendix",
        tableBlock(
          "Definitions",
          "The codes used",
          madeUpGrid(
            { Code: "text", Definition: "text" },
            times(36, (index) => [`Type ${111 + index}: ${USES[index % 8]}`, RULE.repeat(1 + (index % 3)).trim()]),
          ),
        ),
      ),
      startsPage: true,
    },
  ];
}

/** A grey disc, as an 8-bit PNG. `pixels` replaces the rows that it packs. */
export function madeUpPng(width: number, height: number, pixels?: Uint8Array): Uint8Array {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (name: string, data: Buffer): Buffer => {
    const named = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([word(data.length), named, word(crc32(named))]);
  };
  const shade = (column: number, row: number): number =>
    Math.hypot(column / width - 0.5, row / height - 0.5) < 0.48 ? 90 : 255;
  const rows =
    pixels ?? Buffer.from(times(height, (row) => [0, ...times(width, (column) => shade(column, row))]).flat());
  const header = Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export function madeUpReport(changes: Partial<Report> = {}): Report {
  return {
    department: "Cañon City Fire Protection District",
    title: "Annual report",
    period: "2024",
    dates: "Jan 1, 2024 to Dec 31, 2024",
    edition: "full",
    outdated: [],
    cautions: [
      "This is a part year. The records cover 318 of its 366 days. It is compared only with the same days of other years.",
      "The records thin out in December, just before they stop.",
    ],
    isMadeUp: true,
    logo: madeUpPng(200, 200),
    sections: sections(),
    ...changes,
  };
}

/** A report of one section. */
export function reportOf(...blocks: Block[]): Report {
  return madeUpReport({ logo: null, sections: [section("Only section", ...blocks)] });
}
