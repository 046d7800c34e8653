"use client";
import { useState, type ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { Outcome } from "@/app/_view/act";
import type { LayerProperty } from "@/lib/import/boundaries/add-layer";
import { addBoundaryLayer, previewLayer } from "./actions";

/** The server takes a little more than this in one form. */
const MOST_MEGABYTES = 11;

function tooLarge(form: FormData, advice: string): Outcome | null {
  const file = form.get("file");
  return file instanceof File && file.size > MOST_MEGABYTES * 1e6
    ? { isDone: false, message: `${file.name} is over ${MOST_MEGABYTES} MB, the most that this page takes. ${advice}` }
    : null;
}

export function ListForm({
  action,
  children,
}: {
  action(form: FormData): Promise<Outcome>;
  children: ReactNode;
}): ReactNode {
  return (
    <ActionForm
      action={async (form) => tooLarge(form, "Remove the columns that are not needed.") ?? action(form)}
      className="inline"
    >
      {children}
    </ActionForm>
  );
}

const SMALLER = "Export only your own town’s areas, or use a zipped shapefile, which is smaller.";

function propertyOptions(properties: LayerProperty[]): ReactNode {
  return properties.map(({ name, examples }) => (
    <option key={name} value={name}>
      {`${name}: ${examples.join(", ")}`.slice(0, 60)}
    </option>
  ));
}

/** Asks what names the areas, once it has read the file. */
export function LayerForm(): ReactNode {
  const [read, setRead] = useState<(Outcome & { properties?: LayerProperty[] }) | null>(null);

  async function look(file: File | undefined): Promise<void> {
    if (!file) return setRead(null);
    const form = new FormData();
    form.set("file", file);
    setRead({ isDone: true, message: "Reading…" });
    const answer =
      tooLarge(form, SMALLER) ??
      (await previewLayer(form).catch(() => ({ isDone: false, message: "The file did not arrive. Try again." })));
    setRead(answer);
  }

  async function add(form: FormData): Promise<Outcome> {
    const outcome = await addBoundaryLayer(form);
    if (outcome.isDone) setRead(null);
    return outcome;
  }

  const properties = (read?.isDone && read.properties) || null;
  return (
    <ActionForm action={add} className="fields" clears>
      <label>
        File of boundaries
        <input type="file" name="file" onChange={({ target }) => void look(target.files?.[0])} />
      </label>
      {read?.message && (
        <p role="status" className={read.isDone ? "outcome" : "outcome fault"}>
          {read.message}
        </p>
      )}
      {properties && (
        <>
          <label>
            Name for these areas
            <input name="name" required maxLength={40} placeholder="Neighborhoods" />
          </label>
          <label>
            Each area’s name is in
            <select name="label">{propertyOptions(properties)}</select>
          </label>
          <label>
            Each area’s population is in
            <select name="population">
              <option value="">It isn’t in this file</option>
              {propertyOptions(properties.filter(({ isNumber }) => isNumber))}
            </select>
          </label>
          <div>
            <button className="primary">Add the boundaries</button>
          </div>
        </>
      )}
    </ActionForm>
  );
}
