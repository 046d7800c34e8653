import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { SearchForm } from "@/app/_components/forms/search-form";
import { Link } from "@/app/_components/page/link";
import { MissingColumn } from "@/app/_components/page/notice";
import type { PageProps } from "@/app/_view/page-of";
import { searchParameters } from "@/app/_view/view";
import { readUnitChoices, type UnitChoice } from "@/db/unit-choices";
import { requireAdministrator, shownStore } from "@/lib/server/stores";
import { formatHour, labelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { likelyStations } from "@/lib/stats/questions/reliability";
import { stats, storedKeys } from "@/lib/stats/questions/stats";
import { staffingWords } from "@/lib/stats/questions/units/staffed-time";
import { HOURS } from "@/lib/stats/questions/week";
import { formatCount } from "@/lib/text/numbers";
import { compareNaturally } from "@/lib/text/words";
import { DEMO_SETTINGS, SettingsHeading } from "../settings-heading";
import { joinSpellings, separateSpelling, saveUnits } from "./actions";
import { UnitRows } from "./unit-rows";

export const metadata: Metadata = { title: "Units" };

const MOST_LISTED = 200;

function Spellings({ units, choices }: { units: string[]; choices: UnitChoice[] }): ReactNode {
  const select = (name: string, label: string): ReactNode => (
    <label className="check">
      {label}
      <select name={name} defaultValue="">
        <option value="">Choose a unit</option>
        {units.map((unit) => (
          <option key={unit}>{unit}</option>
        ))}
      </select>
    </label>
  );
  return (
    <section className="block">
      <h2>One unit with two spellings</h2>
      <p className="source">The two then count as one, in past and future files. You can separate them again.</p>
      <ActionForm action={joinSpellings} className="inline" clears>
        {select("spelling", "Count")}
        {select("unit", "as")}
        <button>Join</button>
      </ActionForm>
      {choices
        .filter(({ sameAs }) => sameAs)
        .map(({ unit, sameAs }) => (
          <ActionForm key={unit} action={separateSpelling} className="inline">
            <input type="hidden" name="spelling" value={unit} />
            <span>
              {unit} counts as {sameAs}.
            </span>
            <button className="plain" aria-label={`Separate ${unit}`}>
              Separate
            </button>
          </ActionForm>
        ))}
    </section>
  );
}

export default async function UnitSettingsPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdministrator();
  const [{ search = "" }, store] = [searchParameters(await searchParams), await shownStore()];
  const [choices, likely] = [readUnitChoices(store), likelyStations(store)];
  const all = stats(store, {}, "unit").rows.filter(({ key }) => key !== UNKNOWN);
  const found = all.filter(({ key, label }) => `${key} ${label}`.toLowerCase().includes(search.toLowerCase()));
  const entries = found
    .slice(0, MOST_LISTED)
    .sort((left, right) => compareNaturally(left.key, right.key))
    .map(({ key, calls }) => {
      const choice = choices.get(key);
      return { key, calls, choice, staffed: staffingWords(choice ?? {}), likelyStation: likely.get(key) };
    });
  const stations = new Set([
    ...storedKeys(store, "station").map(({ key }) => key),
    ...[...choices.values()].map(({ station }) => station ?? UNKNOWN),
  ]);
  stations.delete(UNKNOWN);
  return (
    <>
      <SettingsHeading current="/settings/units">{store.isDemo && DEMO_SETTINGS}</SettingsHeading>
      {all.length === 0 ? (
        <MissingColumn what="units" column="a “Unit” column" />
      ) : (
        <>
          <section className="block">
            <h2>Your units</h2>
            <p className="source">
              All of this is optional, and shapes the <Link href="/operations/units">Units page</Link>. A station gives
              station reliability, staffed hours give a fair utilization, and the usual crew stands in where a file has
              none.
              {found.length > entries.length &&
                ` These are the busiest ${MOST_LISTED} of ${formatCount(found.length)}.`}
            </p>
            {(all.length > 20 || search) && (
              <SearchForm href="/settings/units" value={search} label="Find a unit" placeholder="Find a unit" />
            )}
            <ActionForm action={saveUnits} holdsWriting bar={<button className="primary">Save the units</button>}>
              <UnitRows
                entries={entries}
                stations={[...stations].map((key) => ({ key, label: labelOf("station", key) }))}
                hours={HOURS.map(formatHour)}
              />
            </ActionForm>
          </section>
          <Spellings units={all.map(({ key }) => key).sort(compareNaturally)} choices={[...choices.values()]} />
        </>
      )}
    </>
  );
}
