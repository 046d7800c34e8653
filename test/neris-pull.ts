import { onTestFinished, vi } from "vitest";
import { timer } from "@/lib/import/pull/pace";
import { pullFromNeris, type PullOptions } from "@/lib/import/pull/pull";
import { startNerisServer, type Answer, type Asked } from "./neris-server";
import { newStore } from "./stores";

let madeUpNow = 0;

/** A new store and a NERIS server with `calls` calls, two to a page. Waits take no time, and are listed in `waits`. */
export async function pullSetUp(calls: number) {
  const [server, store, waits] = [await startNerisServer(calls), newStore(), [] as number[]];
  server.mostPerPage = 2;
  madeUpNow += 60_000;
  const spies = [
    vi.spyOn(timer, "now").mockImplementation(() => madeUpNow),
    vi.spyOn(timer, "wait").mockImplementation(async (milliseconds) => {
      waits.push(milliseconds);
      madeUpNow += milliseconds;
    }),
  ];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
    return server.close();
  });
  const { department, url, access } = server;
  return {
    server,
    store,
    waits,
    pull: (options: Partial<PullOptions> = {}) => pullFromNeris(store, { department, url, access, ...options }),
    /** Gives these answers, in turn, to the requests that fit. */
    answerWith(fits: (asked: Asked) => unknown, ...answers: Answer[]) {
      server.intercept = (asked) => (fits(asked) ? answers.shift() : undefined);
    },
  };
}
