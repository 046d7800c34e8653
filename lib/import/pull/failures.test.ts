// What a pull survives, and how it fails. All the data and secrets are made up.
import { expect, test } from "vitest";
import { readSettings } from "@/db/settings";
import { pullSetUp } from "@/test/neris-pull";
import { NERIS_CLIENT, type Answer, type Asked } from "@/test/neris-server";
import { recordsOf } from "@/test/stores";
import { listImports } from "../history/history";
import { nerisBaseUrl } from "./address";
import { timer } from "./pace";

const isLaterPage = ({ query }: Asked) => query.cursor;
const isToken = ({ path }: Asked) => path === "/token";
const refusal = (words: RegExp) => ({ name: "Refusal", message: expect.stringMatching(words) });

test.each<Answer>([
  { status: 401, body: { detail: "Expired" } },
  { status: 403, body: "<html>403 Forbidden</html>" },
])("an expired token is renewed: %j", async (answer) => {
  const { server, pull, answerWith } = await pullSetUp(5);
  answerWith(isLaterPage, answer);
  expect((await pull()).added).toBe(5);
  expect(server.asked.filter(isToken)).toHaveLength(2);
});

test("after a rate limit the waits double, and are no shorter than NERIS asks", async () => {
  const { pull, waits, answerWith } = await pullSetUp(3);
  const limit = { status: 429 };
  answerWith(isLaterPage, limit, limit, limit, { ...limit, headers: { "retry-after": "90" } });
  expect((await pull()).added).toBe(3);
  expect(waits).toEqual([5000, 10_000, 20_000, 90_000]);
});

test("no five seconds hold more than 20 requests", async () => {
  const { server, pull } = await pullSetUp(100);
  const times: number[] = [];
  server.intercept = () => void times.push(timer.now());
  await pull();
  expect(times).toHaveLength(53);
  expect(times.filter((time, index) => time - (times[index - 20] ?? -Infinity) < 5000)).toEqual([]);
});

test("outages, broken connections and an error sent as a success are tried again", async () => {
  const { pull, waits, answerWith } = await pullSetUp(5);
  answerWith(isLaterPage, { status: 503 }, { status: 504 }, "drop", "cut", { status: 200, body: { error: "Oops" } });
  expect(await pull()).toMatchObject({ rows: 5, added: 5 });
  expect(waits).toEqual([1000, 2000, 4000, 8000, 1000]);
});

test.each<[Answer, RegExp]>([
  [{ status: 503 }, /out of service \(error 503\)/],
  [{ status: 429 }, /limiting how often/],
  [{ status: 429, headers: { "retry-after": "86400" } }, /limiting how often/],
  ["drop", /connection to NERIS broke/],
  [{ status: 200, body: { error: "Oops" } }, /sent an error/],
  [{ status: 200, body: "<html>Sign in to the guest network</html>" }, /unreadable answer/],
  [{ status: 200, body: { incidents: [], next_cursor: "again" } }, /same page/],
  [{ status: 403, body: { detail: "Forbidden" } }, /does not let this sign-in read the incidents/],
  [{ status: 401 }, /then denied access/],
  [{ status: 422 }, /refused the request/],
])("a lasting %j stores nothing, and the next pull misses nothing", async (answer, words) => {
  const { store, server, pull } = await pullSetUp(5);
  server.intercept = (asked) => (isLaterPage(asked) ? answer : undefined);
  await expect(pull()).rejects.toMatchObject(refusal(words));
  expect([recordsOf(store), listImports(store), readSettings(store).nerisPulls]).toEqual([[], [], []]);
  server.intercept = () => undefined;
  expect((await pull()).added).toBe(5);
});

test("an outage of the analyses fails the pull, so that no loss is missed", async () => {
  const { server, pull } = await pullSetUp(1);
  server.putLoss(1, [1, 1]);
  server.intercept = ({ path }) => (path.includes("analysis") ? { status: 504 } : undefined);
  await expect(pull()).rejects.toMatchObject(refusal(/out of service/));
});

test("the calls and the time of the pull are stored together or not at all", async () => {
  const { store, pull } = await pullSetUp(3);
  store.sqlite.exec(
    "create trigger fails before insert on settings when new.key = 'nerisPulls' begin select raise(abort, 'no'); end",
  );
  await expect(pull()).rejects.toMatchObject({ name: "Refusal" });
  expect(recordsOf(store)).toEqual([]);
});

test("a pull can be stopped while NERIS is silent", async () => {
  const { store, server, pull } = await pullSetUp(5);
  const stopper = new AbortController();
  server.intercept = (asked) => (isLaterPage(asked) ? (stopper.abort(), "hang") : undefined);
  await expect(pull({ signal: stopper.signal })).rejects.toMatchObject(refusal(/was stopped/));
  expect(recordsOf(store)).toEqual([]);
});

test("a server that is down, or has no HTTPS, is named", async () => {
  const { server, pull } = await pullSetUp(0);
  await expect(pull({ url: server.url.replace("http", "https") })).rejects.toMatchObject(refusal(/secure connection/));
  await server.close();
  await expect(pull()).rejects.toMatchObject(refusal(/could not be reached at 127/));
});

test("a wrong ID or time zone is refused before anything is sent, and an unknown department after", async () => {
  const { server, pull } = await pullSetUp(1);
  await expect(pull({ department: "17031" })).rejects.toMatchObject(refusal(/FD and eight digits/));
  await expect(pull({ timeZone: "Central" })).rejects.toMatchObject(refusal(/no time zone/));
  expect(server.asked).toEqual([]);
  await expect(pull({ department: "FD17031998" })).rejects.toMatchObject(refusal(/has no department FD17031998/));
});

test.each([200, 400, 401])("a denial with status %i is not quoted, since it may hold the secret", async (status) => {
  const { pull, answerWith } = await pullSetUp(1);
  answerWith(isToken, { status, body: { error: `Bad secret ${NERIS_CLIENT.clientSecret}` } });
  await expect(pull()).rejects.toMatchObject(refusal(/^NERIS did not accept the client ID and secret\.$/));
});

test("no secret or token reaches the store or the result", async () => {
  const { store, pull } = await pullSetUp(3);
  const kept = JSON.stringify(await pull()) + store.sqlite.serialize().toString("latin1");
  expect(kept).not.toMatch(/made-up-(client|secret|token|refresh)/);
});

test.each([isToken, isLaterPage])("a redirect is never followed", async (fits) => {
  const [{ pull, answerWith }, other] = [await pullSetUp(3), await pullSetUp(3)];
  answerWith(fits, { status: 307, headers: { location: `${other.server.url}/token` } });
  await expect(pull()).rejects.toMatchObject(refusal(/redirected/));
  expect(other.server.asked).toEqual([]);
});

test("an address must be HTTPS or loopback, with no password in it", () => {
  for (const url of ["https://neris.invalid/v1", "http://localhost:1/v1", "http://127.0.0.1:1", "http://[::1]:1"])
    expect(nerisBaseUrl(`${url}/`)).toBe(url);
  for (const url of ["http://neris.invalid", "http://127.0.0.1.invalid", "http://localhost.invalid"])
    expect(() => nerisBaseUrl(url)).toThrow("must begin with https://");
  for (const url of ["", "neris.invalid", "ftp://127.0.0.1"]) expect(() => nerisBaseUrl(url)).toThrow("a web address");
  for (const url of ["https://me:hush@neris.invalid", "https://neris.invalid?key=hush"])
    expect(() => nerisBaseUrl(url)).toThrow(/^(?!.*hush).*cannot have/);
});
