import type { ReactNode } from "react";
import type { StoredDepartment } from "@/lib/import/edits/departments";
import { counted } from "@/lib/text/numbers";
import { ActionForm } from "../_components/forms/action-form";
import { declareOneDepartment } from "./actions";

const MOST_OPTIONS = 400;

export function JoinDepartments({ departments }: { departments: StoredDepartment[] }): ReactNode {
  const alias =
    departments.find(({ key }) => key === "") ??
    departments.find(({ records, nerisRecords }) => nerisRecords === records) ??
    departments[1];
  const options = departments
    .slice(0, MOST_OPTIONS)
    .map(({ key, label, records }) => (
      <option key={key} value={key}>{`${label}: ${counted(records, "record")}`}</option>
    ));
  return (
    <section className="block" id="join">
      <h2>Two names for one department</h2>
      <ActionForm action={declareOneDepartment} className="fields">
        {departments.length < 2 ? (
          <p>
            There is nothing to join. If a NERIS file ever brings a second name for your department, both will be listed
            here.
          </p>
        ) : (
          <>
            <p>
              An FDID and a NERIS ID can be the same department. Joined, a call that both hold counts once, and later
              files follow. The import page can undo it.
            </p>
            <label>
              File the records of
              <select name="alias" defaultValue={alias?.key}>
                {options}
              </select>
            </label>
            <label>
              Under
              <select name="department" defaultValue={departments.find((each) => each !== alias)?.key}>
                {options}
              </select>
            </label>
            <button>Join them</button>
          </>
        )}
      </ActionForm>
    </section>
  );
}
