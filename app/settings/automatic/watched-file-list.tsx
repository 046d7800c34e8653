import path from "node:path";
import type { ReactNode } from "react";
import { Link } from "@/app/_components/page/link";
import type { WatchedFile } from "@/db/watched-files";
import { counted } from "@/lib/text/numbers";
import { formatMoment } from "../moment";

/** The lowest rank is listed first. */
const OUTCOMES: Record<WatchedFile["outcome"], [label: string, rank: number]> = {
  refused: ["Refused", 0],
  failed: ["Not read", 0],
  waiting: ["Waiting since", 1],
  imported: ["Imported", 2],
  empty: ["Skipped", 2],
};
const SHOWN = 6;

function FileItems({ files }: { files: WatchedFile[] }): ReactNode {
  return (
    <ul className="history watched-files">
      {files.map(({ file, outcome, at, message }) => (
        <li key={file}>
          <div>
            <h3>{path.basename(file)}</h3>
            <p className="source">
              <strong className={outcome}>
                {OUTCOMES[outcome][0]} {formatMoment(at)}.
              </strong>{" "}
              {message}
            </p>
          </div>
        </li>
      ))}
    </ul>
  );
}

/** What came of each file that is in the watched folder. */
export function WatchedFileList({ files }: { files: WatchedFile[] }): ReactNode {
  const ordered = files.toSorted(
    (left, right) => OUTCOMES[left.outcome][1] - OUTCOMES[right.outcome][1] || right.at - left.at,
  );
  return (
    files.length > 0 && (
      <>
        <FileItems files={ordered.slice(0, SHOWN)} />
        {files.length > SHOWN && (
          <details>
            <summary>{counted(files.length - SHOWN, "more file")}</summary>
            <FileItems files={ordered.slice(SHOWN)} />
          </details>
        )}
        {files.some(({ outcome }) => outcome === "refused") && (
          <p className="source">
            To choose a file’s columns, import it once on the <Link href="/import">Import page</Link>. Then click “Save
            and run now” here.
          </p>
        )}
      </>
    )
  );
}
