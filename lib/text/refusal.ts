/** A failure whose message names the cause in a user's words, and is safe to show as it is. */
export class Refusal extends Error {
  override readonly name = "Refusal";
}

/** Tests the name, not the class: the server and its pages are bundled apart, each with its own copy. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export const DAMAGED =
  "The store is damaged. Put a backup in its place with `runsheet restore`, or move it away and import again.";

const CAUSES: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, "The disk is full. Free some space and try again. Nothing was changed."],
  [/^SQLITE_IOERR/, "The store could not be written or read. The disk may be full or failing. Nothing was changed."],
  [/^SQLITE_BUSY/, "An import is using the store. Try again when it has finished. Nothing was changed."],
  [/^SQLITE_(CORRUPT|NOTADB)/, DAMAGED],
  [/^SQLITE_(READONLY|CANTOPEN)/, "The store cannot be opened for writing. Check its folder's permissions."],
];

/** The failure in a user's words, or null where it is a fault of the program. */
function knownCause(error: unknown): string | null {
  if (isRefusal(error)) return error.message;
  if (!(error instanceof Error)) return null;
  const { code, path } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" && path) return `There is no file or folder ${path}.`;
  if ((code === "EACCES" || code === "EPERM") && path) return `There is no permission to use ${path}.`;
  if ((code === "EEXIST" || code === "ENOTDIR") && path) return `${path} cannot be a folder: a file is in the way.`;
  if (code === "EISDIR") return `${path ?? "That"} is a folder, not a file.`;
  return CAUSES.find(([pattern]) => pattern.test(String(code)))?.[1] ?? knownCause(error.cause);
}

export function explain(error: unknown): string {
  return knownCause(error) ?? `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}

export function isDamage(error: unknown): boolean {
  return knownCause(error) === DAMAGED;
}
