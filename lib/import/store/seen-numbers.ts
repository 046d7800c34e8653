import type { Identity } from "../record/identity";
import { remembering } from "../values/cell";

/** 32 MB: about one wrong "perhaps" in thirty at ten million records. */
const SLOTS = 1 << 23;

const bitOfDay = remembering((date) => 1 << ((Date.parse(date) / 86_400_000) % 32));

function hashOf({ numberKey, exposure }: Identity): number {
  let hash = 0x811c9dc5 ^ exposure;
  for (let at = 0; at < numberKey.length; at++) hash = Math.imul(hash ^ numberKey.charCodeAt(at), 0x01000193);
  return hash;
}

function slotOf(hash: number, factor: number): number {
  return Math.imul(hash ^ (hash >>> 15), factor) >>> 9;
}

/** A Bloom filter of the numbers that an import has met, with their days. It can say "perhaps" wrongly, and "no" never. */
export class SeenNumbers {
  private readonly days = new Int32Array(SLOTS);

  add(record: Identity): void {
    const [hash, day] = [hashOf(record), bitOfDay(record.incidentDate)];
    for (const slot of [slotOf(hash, 0x85ebca6b), slotOf(hash, 0xc2b2ae35)])
      this.days[slot] = (this.days[slot] ?? 0) | day;
  }

  /** On its date, or a day beside it. */
  mayHave(record: Identity): boolean {
    const [hash, day] = [hashOf(record), bitOfDay(record.incidentDate)];
    const around = day | (day << 1) | (day >>> 31) | (day >>> 1) | (day << 31);
    return (around & (this.days[slotOf(hash, 0x85ebca6b)] ?? 0) & (this.days[slotOf(hash, 0xc2b2ae35)] ?? 0)) !== 0;
  }
}
