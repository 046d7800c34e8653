// Writes what NERIS has changed to a file, one incident to a line, so that only one page is ever in memory.
import { appendFile } from "node:fs/promises";
import type { Store } from "@/db/store";
import { counted } from "@/lib/text/numbers";
import { fetchAnalysis } from "./analysis";
import type { NerisApi } from "./api";
import { isDeletedIncident, Listing, modifiedAt, type ListedIncident } from "./listing";

export interface Download {
  incidents: number;
  /** Where the next pull begins. */
  since: string | null;
  notes: string[];
}

const NO_DELETIONS =
  "NERIS would not list the deleted incidents, so calls that were deleted there may still count here.";

/** With `since` null, everything. */
export async function downloadChanges(
  { sqlite }: Store,
  api: NerisApi,
  department: string,
  since: string | null,
  file: string,
): Promise<Download> {
  let [written, withoutLoss] = [0, 0];
  const write = async (incidents: object[]): Promise<void> => {
    written += incidents.length;
    await appendFile(file, incidents.map((incident) => `${JSON.stringify(incident)}\n`).join(""), { mode: 0o600 });
  };
  const listing = new Listing(api, department);

  const next = await listing.readChanges(since, async (incidents) => {
    for (const incident of incidents) {
      if (!incident.incident_analysis_neris_id || isDeletedIncident(incident)) continue;
      incident.incident_analysis = await fetchAnalysis(api, department, incident.incident_analysis_neris_id);
      if (incident.incident_analysis === null) withoutLoss++;
    }
    await write(incidents);
  });

  const known = sqlite.prepare("select 1 from neris_deletions where neris_id = ? and modified = ?");
  const isNews = (incident: ListedIncident): boolean =>
    since === null || known.get(incident.neris_id ?? null, modifiedAt(incident)) === undefined;
  const hasDeletions = await listing.readDeletions((incidents) => write(incidents.filter(isNews)));

  // The import takes an empty page for NERIS's, and an empty file for a mistake.
  if (written === 0) await appendFile(file, '{"incidents":[]}\n');
  const lossNote = `NERIS would not show the loss of ${counted(withoutLoss, "incident")}. Once this sign-in can read incident analyses, pull everything again.`;
  return {
    incidents: written,
    since: next,
    notes: [...(hasDeletions ? [] : [NO_DELETIONS]), ...(withoutLoss > 0 ? [lossNote] : [])],
  };
}
