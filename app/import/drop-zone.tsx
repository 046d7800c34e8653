"use client";
import { useEffect, useState, type ReactNode } from "react";

/** Takes files that are chosen, or dropped anywhere on the page. */
export function DropZone({ onFiles }: { onFiles(files: File[]): void }): ReactNode {
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    function follow(event: DragEvent): void {
      event.preventDefault();
      setIsOver(event.type === "dragover");
      if (event.type === "drop" && event.dataTransfer?.files.length) onFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) window.addEventListener(type, follow);
    return () => types.forEach((type) => window.removeEventListener(type, follow));
  }, [onFiles]);

  return (
    <label className="drop-zone" data-over={isOver}>
      <strong>Drop your incident files here</strong>
      <span className="button primary">Choose files</span>
      <span>
        CSV, Excel, a NERIS export, an NFIRS flat file or FEMA’s public NFIRS data, zipped or not. You see a preview
        before anything is stored.
      </span>
      <input
        type="file"
        multiple
        className="unseen"
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = "";
        }}
      />
    </label>
  );
}
