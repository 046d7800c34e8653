// A pull from the NERIS API: all that changed is downloaded first, and then stored as one import.
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { explain, isRefusal, Refusal } from "@/lib/text/refusal";
import { fileInput } from "../bytes/input";
import { Scratch } from "../bytes/scratch";
import { runImport, type ImportResult } from "../run";
import { checkTimeZone } from "../store/time-zone";
import { NerisApi, type NerisAccess } from "./api";
import { downloadChanges } from "./download";
import { fetchEntity } from "./entity";
import { pullPlace, readLastPull, writeLastPull, type LastPull } from "./last-pull";

export type { NerisAccess };

export interface PullOptions {
  department: string;
  url?: string;
  access: NerisAccess;
  timeZone?: string;
  signal?: AbortSignal;
}

const NO_NAMES = "NERIS would not give the names of the stations and units, so some may show as NERIS's own numbers.";

/** Whether the calls that were pulled before have other names for their stations or units than NERIS now gives. */
function isRenamed({ names: before }: LastPull, names: Record<string, string>): boolean {
  const hadNone = Object.keys(before).length === 0;
  return Object.entries(names).some(([id, name]) => hadNone || (before[id] ?? name) !== name);
}

async function pullThrough(scratch: Scratch, store: Store, options: PullOptions): Promise<ImportResult> {
  const { access, signal } = options;
  const place = pullPlace(options.department, options.url);
  const { department } = place;
  checkTimeZone(options.timeZone);
  const api = new NerisApi(place.url, access, signal);

  const entity = await fetchEntity(api, department);
  const last = readLastPull(store, place);
  const since = last && !isRenamed(last, entity.names) ? last.since : null;
  // A unit that has left NERIS's list keeps its name on its old calls.
  const names = { ...last?.names, ...entity.names };
  const file = scratch.newPath();
  const download = await downloadChanges(store, api, department, since, file);
  if (entity.lack === "unknown" && !last && download.incidents === 0)
    throw new Refusal(`NERIS has no department ${department}. Check the NERIS ID.`);

  const timeZone = options.timeZone ?? (readSettings(store).timeZone === null ? entity.timeZone : undefined);
  const notes = [...(entity.lack ? [NO_NAMES] : []), ...download.notes];
  const beforeCommit = (): void => {
    // After an undo or a restore during the download, the store may lack what came before `since`.
    if (since === null || readLastPull(store, place)?.since === since)
      writeLastPull(store, place, { since: download.since, names });
  };
  const input = await fileInput(file, `NERIS ${department}`);
  return runImport(store, [input], { timeZone, only: department, pull: { names, notes } }, { signal, beforeCommit });
}

export async function pullFromNeris(store: Store, options: PullOptions): Promise<ImportResult> {
  const scratch = new Scratch();
  try {
    return await pullThrough(scratch, store, options);
  } catch (error) {
    if (options.signal?.aborted) throw new Refusal("The pull was stopped. Nothing was changed.");
    throw isRefusal(error) ? error : new Refusal(explain(error), { cause: error });
  } finally {
    scratch.release();
  }
}
