// A real SMTP server on loopback, which keeps what it is sent.
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

export const MAIL_LOGIN = { user: "runsheet", password: "a made-up mail password" };

export async function mailServer() {
  const messages: { to: string[]; raw: string }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) =>
      username === MAIL_LOGIN.user && password === MAIL_LOGIN.password
        ? done(null, { user: username })
        : done(new Error(`No login ${password}`)),
    onRcptTo: ({ address }, _, done) => done(address.startsWith("nobody") ? new Error("No such user") : undefined),
    onData: (stream, { envelope }, done) =>
      void text(stream).then((raw) => {
        messages.push({ to: envelope.rcptTo.map(({ address }) => address), raw });
        done();
      }),
  });
  const listener = server.listen(0, "127.0.0.1");
  await once(listener, "listening");
  return {
    messages,
    choice: { host: "127.0.0.1", port: listener.address().port as number, from: "runsheet@example.org", ...MAIL_LOGIN },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

/** The last part of a message, decoded. */
export function attachmentIn(raw: string): Buffer {
  return Buffer.from(/Content-Disposition: attachment[^]*?\r\n\r\n([^-]*)/.exec(raw)?.[1] ?? "", "base64");
}
