"use client";
// The browser's side of an import: send the files, then follow the server's work on them.
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { checkFileSize } from "@/lib/import/bytes/limits";
import type { ImportOptions } from "@/lib/import/source";
import type { UploadState } from "@/lib/server/uploads";
import { sum } from "@/lib/text/numbers";

const POLL_MS = 250;
const NO_ANSWER =
  "Runsheet did not answer. Check that it is still running, and that the file is not open in another program.";

/** XMLHttpRequest, because fetch cannot report how much of a file has gone. */
function request(
  method: string,
  url: string,
  body?: Blob | string,
  watch?: (request: XMLHttpRequest) => void,
): Promise<UploadState> {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open(method, url);
    call.responseType = "json";
    call.onload = () =>
      call.status === 200
        ? resolve(call.response as UploadState)
        : reject(new Error((call.response as { error?: string } | null)?.error ?? NO_ANSWER));
    call.onerror = call.onabort = () => reject(new Error(NO_ANSWER));
    watch?.(call);
    call.send(body);
  });
}

export interface UploadControl {
  state: UploadState | null;
  /** From 0 to 1 while files are being sent. */
  sent: number | null;
  failure: string | null;
  send(files: File[]): void;
  run(options: ImportOptions): void;
  cancel(): void;
}

export function useUpload(running: UploadState | undefined): UploadControl {
  const router = useRouter();
  const [state, setState] = useState(running ?? null);
  const [sent, setSent] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  /** Counts the user's steps, so that a late answer to an earlier one is ignored. */
  const step = useRef(0);
  const sending = useRef<XMLHttpRequest | null>(null);

  function take(work: (isCurrent: () => boolean) => Promise<UploadState | null>): void {
    const own = ++step.current;
    const isCurrent = (): boolean => step.current === own;
    setFailure(null);
    work(isCurrent)
      .then(
        (next) => isCurrent() && setState(next),
        (error: Error) => isCurrent() && setFailure(error.message),
      )
      .finally(() => isCurrent() && setSent(null));
  }

  function start(id: string, options: ImportOptions): Promise<UploadState> {
    return request(
      "POST",
      `/api/uploads/${id}`,
      JSON.stringify({ options, localTimeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
    );
  }

  useEffect(() => {
    if (state?.stage === "imported") router.refresh();
    if (state?.stage !== "previewing" && state?.stage !== "importing") return;
    const own = step.current;
    const timer = setTimeout(() => {
      request("GET", `/api/uploads/${state.id}`).then(
        (next) => step.current === own && setState(next),
        (error: Error) => step.current === own && setFailure(error.message),
      );
    }, POLL_MS);
    return () => clearTimeout(timer);
  }, [state, router]);

  // A file that is only being previewed does not stay on the server once its page has gone.
  const unstored = useRef<string | null>(null);
  useEffect(() => {
    unstored.current = state?.options.dryRun ? state.id : null;
  }, [state]);
  useEffect(() => {
    function discard(): void {
      if (unstored.current)
        fetch(`/api/uploads/${unstored.current}`, { method: "DELETE", keepalive: true }).catch(() => undefined);
    }
    window.addEventListener("pagehide", discard);
    return () => {
      window.removeEventListener("pagehide", discard);
      discard();
    };
  }, []);

  return {
    state,
    sent,
    failure,
    send: (files) =>
      take(async (isCurrent) => {
        for (const { name, size } of files) checkFileSize(name, size);
        if (state) void request("DELETE", `/api/uploads/${state.id}`).catch(() => undefined);
        setState(null);
        setSent(0);
        const upload = await request("POST", "/api/uploads");
        const total = Math.max(1, sum(files.map(({ size }) => size)));
        for (const [index, file] of files.entries()) {
          if (!isCurrent()) return null;
          const before = sum(files.slice(0, index).map(({ size }) => size));
          await request("PUT", `/api/uploads/${upload.id}?name=${encodeURIComponent(file.name)}`, file, (call) => {
            sending.current = call;
            call.upload.onprogress = ({ loaded }) => isCurrent() && setSent((before + loaded) / total);
          });
        }
        return isCurrent() ? start(upload.id, { dryRun: true }) : null;
      }),
    run(options) {
      if (!state) return;
      // Shown at once, so that counts for the old choices never stand beside the new ones.
      setState({ ...state, options, stage: "received", result: undefined, problem: undefined, progress: undefined });
      take(() => start(state.id, options));
    },
    cancel: () =>
      take(async () => {
        sending.current?.abort();
        return state && request("DELETE", `/api/uploads/${state.id}`).catch(() => null);
      }),
  };
}
