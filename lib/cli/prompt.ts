// Asks at the terminal, or reads standard input. A secret is never a flag, which others could see in the list of processes.
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";

type Ask = (prompt: string, isSecret?: boolean) => Promise<string>;

export async function withPrompts<Result>(work: (ask: Ask) => Promise<Result>): Promise<Result> {
  const isTyped = process.stdin.isTTY;
  let isEchoed = false;
  const output = new Writable({
    write(text: Buffer, _encoding, done) {
      if (isEchoed) process.stderr.write(text);
      done();
    },
  });
  const reader = createInterface({ input: process.stdin, output, terminal: isTyped, historySize: 0 });
  reader.on("SIGINT", () => process.exit(130));
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string, isSecret = false): Promise<string> => {
    isEchoed = isTyped;
    reader.setPrompt(prompt);
    if (isTyped) reader.prompt();
    isEchoed &&= !isSecret;
    const answer = String((await lines.next()).value ?? "");
    isEchoed = false;
    if (isTyped && isSecret) process.stderr.write("\n");
    return answer;
  };
  try {
    return await work(ask);
  } finally {
    reader.close();
  }
}
