// Sends through the department's own mail server.
import { createTransport } from "nodemailer";
import { Refusal } from "@/lib/text/refusal";
import { listOf } from "@/lib/text/words";
import type { JobChoices } from "./choices";

/** A file to save or send, with the words that go with it. */
export interface Delivery {
  fileName: string;
  content: Uint8Array;
  subject: string;
  lines: string[];
}

const IMPLICIT_TLS_PORT = 465;
const PATIENCE_MS = 30_000;

function mailFailure(error: unknown, { host, port }: JobChoices["mail"]): Refusal {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "EAUTH") return new Refusal("The mail server did not accept the user name and password.");
  if (code === "ETLS") return new Refusal("The mail server offers no secure connection, so the password was not sent.");
  if (code === "EENVELOPE" || code === "EMESSAGE")
    return new Refusal(`The mail server refused the message: ${message}`);
  return new Refusal(`Runsheet could not reach the mail server ${host} on port ${port}: ${message}`);
}

/** Says who got it. It fails only where nobody did, so that nobody gets it twice. */
export async function mailDelivery(
  mail: JobChoices["mail"],
  to: string[],
  { fileName, content, subject, lines }: Delivery,
): Promise<string> {
  const { host, port, from, user, password } = mail;
  if (!host) throw new Refusal("No mail server is filled in.");
  const transport = createTransport({
    host,
    port,
    secure: port === IMPLICIT_TLS_PORT,
    // A password leaves this computer only over a secure connection.
    requireTLS: user !== "" && !["localhost", "127.0.0.1", "::1"].includes(host),
    auth: user ? { user, pass: password } : undefined,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 10 * PATIENCE_MS,
  });
  try {
    const attachments = [{ filename: fileName, content: Buffer.from(content) }];
    const { accepted, rejected } = await transport.sendMail({
      from,
      to,
      subject,
      text: lines.join("\n\n"),
      attachments,
    });
    return `sent to ${listOf(accepted.map(String))}${rejected.length > 0 ? ` (the mail server refused ${listOf(rejected.map(String))})` : ""}`;
  } catch (error) {
    throw mailFailure(error, mail);
  } finally {
    transport.close();
  }
}
