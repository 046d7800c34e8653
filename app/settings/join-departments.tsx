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
              Your department may appear twice, under its FDID and its NERIS ID. Join the two so that each call counts
              once, now and in later imports. You can undo this on the Import page.
            </p>
            <label>
              Move the records of
              <select name="alias" defaultValue={alias?.key}>
                {options}
              </select>
            </label>
            <label>
              To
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
