import { dayNumberOf } from "@/lib/text/calendar";
import type { Identity } from "../record/identity";
import { remembering } from "../values/cell";

/** 1 MB of slots for small files, and up to 32 MB for the largest. A fuller filter costs time, never a wrong answer. */
function slotBitsFor(fileBytes: number): number {
  return fileBytes < 4e6 ? 18 : fileBytes < 5e8 ? 22 : 23;
}

const bitOfDay = remembering((date) => 1 << (dayNumberOf(date) % 32));

/** The characters from "0" to "Z". */
const LAST_CHARACTERS = 43;

/** A Bloom filter of the numbers that an import has met, with their days. It can say "perhaps" wrongly, and "no" never. */
export class SeenNumbers {
  private readonly days: Int32Array;

  constructor(fileBytes: number) {
    this.days = new Int32Array(1 << slotBitsFor(fileBytes));
  }

  /** Numbers that differ only in their last two characters get neighboring slots, so a file in order seldom waits for memory. */
  private slotsOf({ numberKey, exposure }: Identity): [number, number] {
    let [hash, tail] = [0x811c9dc5 ^ exposure, 0];
    for (let at = 0; at < numberKey.length; at++) {
      if (at < numberKey.length - 2) hash = Math.imul(hash ^ numberKey.charCodeAt(at), 0x01000193);
      else tail = tail * LAST_CHARACTERS + numberKey.charCodeAt(at);
    }
    const [mixed, last] = [hash ^ (hash >>> 15), this.days.length - 1];
    return [((Math.imul(mixed, 0x85ebca6b) >>> 9) + tail) & last, ((Math.imul(mixed, 0xc2b2ae35) >>> 9) + tail) & last];
  }

  add(record: Identity): void {
    const day = bitOfDay(record.incidentDate);
    for (const slot of this.slotsOf(record)) this.days[slot] = (this.days[slot] ?? 0) | day;
  }

  /** On its date, or a day beside it. */
  mayHave(record: Identity): boolean {
    const day = bitOfDay(record.incidentDate);
    const [one, other] = this.slotsOf(record);
    const around = day | (day << 1) | (day >>> 31) | (day >>> 1) | (day << 31);
    return (around & (this.days[one] ?? 0) & (this.days[other] ?? 0)) !== 0;
  }
}
