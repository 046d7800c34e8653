// Reads the status on a row of a log that has one for each change of a unit's status. Model-written.
import { cellText, remembering } from "./cell";

/** The time that each status gives, and its spellings without spaces. A hospital's arrival is none of them. */
const SPELLINGS = {
  received: "received rcvd created new entered entry pending",
  "unit-dispatched": "dispatched dispatch disp dsp dis dp assigned toned paged",
  "unit-en-route": "enroute enrt enr en er responding resp mobile",
  arrival:
    "onscene onscn atscene arrived arrive arrival arrivedonscene arriv arrvd arv arr ar os onlocation inattendance",
  cleared: "cleared clear clr cl closed complete completed available avail av inservice canceled cancelled",
};

export type StatusField = keyof typeof SPELLINGS;
export const STATUS_FIELDS = Object.keys(SPELLINGS) as StatusField[];

const FIELD_OF_STATUS = new Map(
  STATUS_FIELDS.flatMap((field) => SPELLINGS[field].split(" ").map((spelling) => [spelling, field] as const)),
);

/** Null for any other status. */
export const readUnitStatus: (text: string) => StatusField | null = remembering(
  (text) =>
    FIELD_OF_STATUS.get(
      cellText(text)
        .toLowerCase()
        .replace(/^unit|[^a-z]/g, ""),
    ) ?? null,
);
