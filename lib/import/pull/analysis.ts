// An incident's analysis, which is where NERIS keeps its loss.
import * as z from "zod";
import { nerisRefusal, type NerisApi } from "./api";

/** An error sent as a success has neither key. */
const ANALYSIS = z
  .object({ neris_id: z.string().optional(), properties: z.array(z.unknown()).nullish() })
  .refine(({ neris_id: id, properties }) => id !== undefined || properties !== undefined);

/** Null where NERIS has no such analysis, or does not show it to this sign-in. */
export async function fetchAnalysis(api: NerisApi, department: string, id: string): Promise<object | null> {
  const answer = await api.get(`/incident_analysis/${department}`, { neris_id_ia: id }, ANALYSIS);
  if ("value" in answer) return answer.value;
  if (answer.refused === 403 || answer.refused === 404) return null;
  throw nerisRefusal(answer.refused, "an incident's loss");
}
