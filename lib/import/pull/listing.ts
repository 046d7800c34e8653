// A department's incidents, a page at a time and newest change first.
import * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import { readNerisModified } from "../values/neris-id";
import { nerisRefusal, type NerisAnswer, type NerisApi } from "./api";

/** Only what the pull itself needs. The import judges the rest. */
const LISTED = z.looseObject({
  neris_id: z.string().nullish(),
  last_modified: z.string().nullish(),
  incident_status: z.looseObject({ status: z.string().nullish() }).nullish(),
  incident_analysis_neris_id: z.string().nullish(),
});
const PAGE = z.object({ incidents: z.array(LISTED), next_cursor: z.string().nullish() });

export type ListedIncident = z.output<typeof LISTED>;
type Page = z.output<typeof PAGE>;

/** The statuses with which NERIS may say that it does not take a filter. */
const FILTER_REFUSALS = [200, 400, 422];
/** A change can appear in the listing some time after the moment that it is stamped with. */
const LATE_CHANGE_MILLISECONDS = 15 * 60_000;

export function modifiedAt({ last_modified: text }: ListedIncident): string | null {
  return readNerisModified(text ?? "");
}

export function isDeletedIncident({ incident_status: status }: ListedIncident): boolean {
  return status?.status === "DELETED";
}

/** NERIS takes whole seconds and no "Z". It asks from a second earlier, so as to include `since` itself. */
function changedFilter(since: string): Record<string, string> {
  return { last_modified: `after(${new Date(Date.parse(since) - 1000).toISOString().slice(0, 19)}+00:00)` };
}

export class Listing {
  constructor(
    private readonly api: NerisApi,
    private readonly department: string,
  ) {}

  /** Hands over the incidents changed at or after `since`, or all of them. Returns the `since` of the next pull. */
  async readChanges(
    since: string | null,
    take: (incidents: ListedIncident[]) => Promise<void>,
  ): Promise<string | null> {
    let filter = since === null ? {} : changedFilter(since);
    let first = await this.page(filter);
    if (since !== null && "refused" in first && FILTER_REFUSALS.includes(first.refused))
      first = await this.page((filter = {}));
    const began = this.accepted(first).at;

    let [newest, previous, isNewestFirst] = [since, null as string | null, true];
    for await (const incidents of this.pagesFrom(first, filter)) {
      for (const modified of incidents.flatMap((incident) => modifiedAt(incident) ?? [])) {
        if (previous !== null && modified > previous) isNewestFirst = false;
        if (newest === null || modified > newest) newest = modified;
        previous = modified;
      }
      await take(incidents.filter((incident) => since === null || (modifiedAt(incident) ?? since) >= since));
      if (since !== null && previous !== null && isNewestFirst && previous < since) break;
    }
    const settled = new Date(began - LATE_CHANGE_MILLISECONDS).toISOString();
    return newest !== null && newest > settled ? settled : newest;
  }

  /**
   * Hands over every deleted incident, since a deletion is not known to change `last_modified`.
   * False where NERIS will not list them.
   */
  async readDeletions(take: (incidents: ListedIncident[]) => Promise<void>): Promise<boolean> {
    const filter = { status: "DELETED" };
    const first = await this.page(filter);
    if ("refused" in first && [400, 403, 422].includes(first.refused)) return false;
    for await (const incidents of this.pagesFrom(first, filter)) {
      await take(incidents.filter(isDeletedIncident));
      if (!incidents.every(isDeletedIncident)) return false;
    }
    return true;
  }

  private page(filter: Record<string, string>): Promise<NerisAnswer<Page>> {
    const query = { neris_id_entity: this.department, page_size: "100", geo_format: "geojson" };
    return this.api.get("/incident", { ...query, sort_by: "last_modified", ...filter }, PAGE);
  }

  private accepted(answer: NerisAnswer<Page>): { value: Page; at: number } {
    if ("refused" in answer) throw nerisRefusal(answer.refused, `the incidents of ${this.department}`);
    return answer;
  }

  private async *pagesFrom(first: NerisAnswer<Page>, filter: Record<string, string>): AsyncGenerator<ListedIncident[]> {
    const cursors = new Set<string>();
    for (let answer = first; ;) {
      const { incidents, next_cursor: cursor } = this.accepted(answer).value;
      yield incidents;
      if (!cursor) return;
      if (cursors.has(cursor)) throw new Refusal("NERIS keeps sending the same page of incidents. Try again later.");
      cursors.add(cursor);
      answer = await this.page({ ...filter, cursor });
    }
  }
}
