// The records behind a prevention step.
import { sql, type SQL } from "drizzle-orm";
import { PREVENTION_STEPS, STEP_DIMENSIONS, type PreventionStep } from "@/lib/codes/prevention-steps";
import { DIMENSIONS } from "../dimensions";
import { onPacks, type DrillFilter } from "./drill-filter";

/** `keys` are a call's, in the order of STEP_DIMENSIONS. */
export function stepFitting(keys: string[]): PreventionStep | undefined {
  return PREVENTION_STEPS.find(({ rules }) =>
    rules.some((rule) => STEP_DIMENSIONS.every((name, at) => rule[name]?.includes(keys[at] ?? "") ?? true)),
  );
}

function fitsSql({ rules }: PreventionStep): SQL {
  const conditions = rules.map((rule) =>
    sql.join(
      STEP_DIMENSIONS.flatMap((name) => (rule[name] ? sql`${sql.raw(DIMENSIONS[name].column)} in ${rule[name]}` : [])),
      sql` and `,
    ),
  );
  return sql`(${sql.join(conditions, sql` or `)})`;
}

export const STEP: DrillFilter = {
  about: `a prevention step: ${PREVENTION_STEPS.map(({ key }) => key).join(", ")}`,
  of(value) {
    const at = PREVENTION_STEPS.findIndex(({ key }) => key === value);
    const step = PREVENTION_STEPS[at];
    const earlier = PREVENTION_STEPS.slice(0, at).map((each) => sql`not ${fitsSql(each)}`);
    if (!step) return undefined;
    // Few calls pass this, which spares the rest every other test.
    const ofSubkind = step.rules.every((rule) => rule.subkind) ? [sql`subkind in ${step.subkinds}`] : [];
    return onPacks(step.calls, ...ofSubkind, sql.join([fitsSql(step), ...earlier], sql` and `));
  },
};
