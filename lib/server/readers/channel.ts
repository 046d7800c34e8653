// Carries one HTTP exchange at a time between the server and a reader, in their messages. So a reader listens on no port.
import { Duplex } from "node:stream";
import type { Person } from "../person";

export type Message =
  | { kind: "ready" }
  | { kind: "begin"; exchange: number; person: Person | null }
  /** Null bytes end the sender's side. */
  | { kind: "bytes"; exchange: number; bytes: Uint8Array | null };

/** Push into it what the other side sends. It never waits for the other side, so a slow browser holds no reader. */
export function exchangeStream(exchange: number, send: (message: Message) => void): Duplex {
  return new Duplex({
    read: () => undefined,
    write(bytes: Buffer, _, done) {
      send({ kind: "bytes", exchange, bytes });
      done();
    },
    final(done) {
      send({ kind: "bytes", exchange, bytes: null });
      done();
    },
  });
}
