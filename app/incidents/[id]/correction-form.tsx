import { Fragment, type ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { CORRECTION_LABELS, latestAuthor } from "@/db/corrections";
import { CORRECTABLE, type Correctable, type Correction } from "@/db/schema/corrections";
import type { StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { systemsFor } from "@/lib/import/corrections/code-choices";
import { MOST_AUTHOR_CHARACTERS, MOST_REASON_CHARACTERS } from "@/lib/import/corrections/correct";
import { CORRECTABLE_FIELDS, IS_NO_CALL } from "@/lib/import/corrections/fields";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { storedKeys } from "@/lib/stats/questions/stats";
import { saveCorrection } from "./actions";
import { CodePicker } from "./code-picker";
import { valueWords } from "./correction-words";

interface CorrectionFormProps {
  store: Store;
  record: StoredIncident;
  made: Correction[];
  /** Empty where there are no accounts. */
  account: string;
}

const CODE_EXAMPLES = { type: "cooking fire", property: "apartment" };

function TimeField({ field, at, day }: { field: Correctable; at: string; day: string }): ReactNode {
  const label = CORRECTION_LABELS[field];
  return (
    <div className="correction-field">
      <span>{label}</span>
      <div className="inline">
        <input type="date" name={`${field}-day`} aria-label={`${label}, date`} defaultValue={at.slice(0, 10) || day} />
        <input type="time" step={1} name={`${field}-time`} aria-label={`${label}, time`} defaultValue={at.slice(11)} />
      </div>
    </div>
  );
}

/** Closed until it is asked for, since most people only read a record. */
export function CorrectionForm({ store, record, made, account }: CorrectionFormProps): ReactNode {
  const isNoCall = made.some(({ field }) => field === "no-call");
  const present = (field: Correctable): string =>
    field === "no-call" ? (isNoCall ? IS_NO_CALL : "") : (CORRECTABLE_FIELDS[field].valueOf(record) ?? "");
  const values = JSON.stringify(CORRECTABLE.map(present));
  const stations = storedKeys(store, "station").flatMap(({ key }) => (key === UNKNOWN ? [] : [key]));
  return (
    <details className="correct">
      <summary>Correct this record</summary>
      <ActionForm action={saveCorrection} subject={values} className="fields">
        <p className="source">
          Change only what is wrong. The file’s value is kept, and importing the file again does not undo your
          correction. Your records system is not changed.
          {store.isDemo && " This record is made up, so you can try it freely."}
        </p>
        <input type="hidden" name="id" value={record.id} />
        {/* The key fills the fields afresh once the record has changed. */}
        <Fragment key={values}>
          {CORRECTABLE.filter((field) => !(field in CODE_EXAMPLES)).map((field) => (
            <input key={field} type="hidden" name={`${field}-was`} value={present(field)} />
          ))}
          {(["type", "property"] as const).map((field) => (
            <CodePicker
              key={field}
              field={field}
              label={CORRECTION_LABELS[field]}
              systems={systemsFor(store, record, field)}
              present={valueWords(field, present(field) || null)}
              example={CODE_EXAMPLES[field]}
            />
          ))}
          {(["alarm", "arrival", "cleared"] as const).map((field) => (
            <TimeField key={field} field={field} at={present(field)} day={record.alarmDate} />
          ))}
          <p className="source">
            If the whole call has the wrong date, change the alarm’s. The other times move with it.
          </p>
          <div className="correction-row">
            {(["property-loss", "contents-loss"] as const).map((field) => (
              <label key={field} className="correction-field">
                <span>{CORRECTION_LABELS[field]} ($)</span>
                <input name={field} inputMode="decimal" placeholder="Not known" defaultValue={present(field)} />
              </label>
            ))}
            <label className="correction-field">
              <span>Station</span>
              <input name="station" list="stations" autoComplete="off" defaultValue={present("station")} />
            </label>
            <datalist id="stations">
              {stations.map((station) => (
                <option key={station} value={station} />
              ))}
            </datalist>
          </div>
          <label className="check">
            <input type="checkbox" name="no-call" value={IS_NO_CALL} defaultChecked={isNoCall} />
            Not a call (a test or a duplicate): leave it out of every figure
          </label>
          <label>
            Reason (optional)
            <input name="reason" maxLength={MOST_REASON_CHARACTERS} autoComplete="off" />
            <small>Only administrators see it.</small>
          </label>
        </Fragment>
        {account === "" && (
          <label>
            Your name
            <input name="author" required maxLength={MOST_AUTHOR_CHARACTERS} defaultValue={latestAuthor(store)} />
          </label>
        )}
        <button className="primary">Save the correction</button>
      </ActionForm>
    </details>
  );
}
