// A stand-in for the NERIS API on loopback, with a made-up department and made-up secrets.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { MADE_UP_NERIS_ID, madeUpNerisEntity, madeUpNerisIncident, type MadeUpChanges } from "./made-up-neris";

export const NERIS_CLIENT = { clientId: "made-up-client", clientSecret: "made-up-secret" };
export const NERIS_PERSON = { username: "chief@example.invalid", password: "made-up pass&word", code: "246810" };
const SESSION = "made-up-session";

/** A body that is text is sent as a web page. "drop" closes the connection, "cut" does so in mid-answer, and "hang" never answers. */
export type Answer = { status: number; body?: unknown; headers?: Record<string, string> } | "drop" | "cut" | "hang";

export interface Asked {
  /** Without "/v1". */
  path: string;
  query: Record<string, string>;
  form: Record<string, string>;
  authorization?: string;
}

type Served = ReturnType<typeof madeUpNerisIncident> & { incident_analysis_neris_id?: string };

const errorAnswer = (status: number, detail: string): Answer => ({ status, body: { detail } });
/** Sorts as the listing does, and is its cursor. */
const listingKey = ({ last_modified, neris_id }: Served) => `${new Date(last_modified).toISOString()} ${neris_id}`;

class NerisServer {
  url = "";
  readonly department = MADE_UP_NERIS_ID;
  readonly access = NERIS_CLIENT;
  readonly asked: Asked[] = [];
  readonly incidents = new Map<number, Served>();
  entity = madeUpNerisEntity();
  mostPerPage = 100;
  /** Answers in the server's place, unless it returns nothing. */
  intercept: (asked: Asked) => Answer | undefined = () => undefined;
  private readonly analyses = new Map<string, object>();
  private readonly tokens = new Set<string>();
  private readonly server = createServer((request, response) => void this.respond(request, response));

  /** Adds the call with this number, or replaces it. */
  put(serial: number, changes?: MadeUpChanges) {
    this.incidents.set(serial, madeUpNerisIncident(serial, changes));
  }

  /** Gives the call an analysis, with a property for each pair of property and contents loss. */
  putLoss(serial: number, ...losses: [number | null, number | null][]) {
    const incident = this.incidents.get(serial) as Served;
    const id = (incident.incident_analysis_neris_id = `IA|${incident.neris_id}`);
    const properties = losses.map(([property, contents]) => ({
      structures: [{ estimated_property_loss_value: property, estimated_contents_loss_value: contents }],
    }));
    this.analyses.set(id, { neris_id: id, properties });
  }

  expireTokens() {
    this.tokens.clear();
  }

  async listen() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/v1`;
  }

  async close() {
    if (!this.server.listening) return;
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  private async respond(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(String(request.url), this.url);
    const asked = {
      path: url.pathname.replace(/^\/v1/, ""),
      query: Object.fromEntries(url.searchParams),
      form: Object.fromEntries(new URLSearchParams(await text(request))),
      authorization: request.headers.authorization,
    };
    this.asked.push(asked);
    const answer = this.intercept(asked) ?? this.answer(asked);
    if (answer === "hang") return;
    if (answer === "drop") return void response.destroy();
    if (answer === "cut") return void response.write('{"incidents":[', () => response.destroy());
    const { status, body = "", headers } = answer;
    const isPage = typeof body === "string";
    response.writeHead(status, { "content-type": isPage ? "text/html" : "application/json", ...headers });
    response.end(isPage ? body : JSON.stringify(body));
  }

  private answer(asked: Asked): Answer {
    const { path, query, authorization = "" } = asked;
    if (path === "/token") return this.token(asked);
    if (!this.tokens.has(authorization.replace(/^Bearer /, ""))) return errorAnswer(401, "Unauthorized");
    if (path === "/incident") return this.page(query);
    if (path === `/entity/${this.department}`) return { status: 200, body: this.entity };
    const analysis = path === `/incident_analysis/${this.department}` && this.analyses.get(query.neris_id_ia ?? "");
    return analysis ? { status: 200, body: analysis } : errorAnswer(404, "Not Found");
  }

  private token({ form, authorization }: Asked): Answer {
    const isPerson = form.username === NERIS_PERSON.username;
    if (form.grant_type === "password" && isPerson && form.password === NERIS_PERSON.password)
      return { status: 202, body: { challenge_name: "email_otp", session: SESSION } };
    const isGranted =
      form.grant_type === "client_credentials"
        ? authorization === `Basic ${btoa(`${NERIS_CLIENT.clientId}:${NERIS_CLIENT.clientSecret}`)}`
        : form.grant_type === "email_otp" &&
          isPerson &&
          form.session === SESSION &&
          form.email_otp === NERIS_PERSON.code;
    if (!isGranted) return errorAnswer(401, "Incorrect credentials");
    const token = `made-up-token-${this.asked.length}`;
    this.tokens.add(token);
    return { status: 200, body: { access_token: token, refresh_token: "made-up-refresh", expires_in: 3600 } };
  }

  private page({ neris_id_entity: entity, last_modified: filter, status, cursor, page_size }: Asked["query"]): Answer {
    const after = /^after\((\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00)\)$/.exec(filter ?? "")?.[1];
    if (filter !== undefined && !after) return errorAnswer(422, "Invalid last_modified");
    const listed = [...(entity === this.department ? this.incidents.values() : [])]
      .filter((each) => (each.incident_status.status === "DELETED") === (status === "DELETED"))
      .filter((each) => !after || Date.parse(each.last_modified) > Date.parse(after))
      .map((incident) => ({ incident, key: listingKey(incident) }))
      .filter(({ key }) => !cursor || key < atob(cursor))
      .sort((left, right) => (left.key < right.key ? 1 : -1));
    const page = listed.slice(0, Math.min(Number(page_size ?? 10), this.mostPerPage));
    const next = listed.length > page.length ? btoa(String(page.at(-1)?.key)) : null;
    return {
      status: 200,
      body: { incidents: page.map((each) => each.incident), next_cursor: next, prev_cursor: null },
    };
  }
}

/** Serves calls 1 to `calls`. Close it when the test has finished. */
export async function startNerisServer(calls = 0) {
  const server = new NerisServer();
  for (let serial = 1; serial <= calls; serial++) server.put(serial);
  await server.listen();
  return server;
}
