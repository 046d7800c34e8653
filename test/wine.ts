// A made-up Windows 10 computer, under Wine, in a folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import path from "node:path";

export async function newComputer() {
  const prefix = mkdtempSync(path.join(tmpdir(), "runsheet-wine-"));
  const drive = path.join(prefix, "drive_c");
  const env = {
    PATH: process.env.PATH,
    HOME: prefix,
    LANG: "C.UTF-8",
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  };
  let runs = 0;

  /** Output goes to a file, since Node cannot write to a pipe under Wine. */
  async function run(words: string[], program = "wine") {
    const file = path.join(prefix, `output-${runs++}`);
    const output = openSync(file, "w");
    const child = spawn(program, words, {
      env,
      cwd: existsSync(drive) ? drive : prefix,
      stdio: ["ignore", output, output],
    });
    closeSync(output);
    const [status] = await once(child, "exit");
    return { status: status as number, output: readFileSync(file, "utf8") };
  }

  /** Runs a line as it would be typed at a command prompt. */
  function type(line: string) {
    const name = `typed-${runs++}.cmd`;
    writeFileSync(path.join(drive, name), `@${line}\r\n`);
    return run(["cmd", "/c", `C:\\${name}`]);
  }

  await run(["wineboot", "--init"]);
  await run(["winecfg", "-v", "win10"]);
  // The picture library links to this part of Windows 10, which Wine 8 lacks. Any library of that name lets it load.
  const system = (name: string) => path.join(drive, "windows/system32", name);
  if (!existsSync(system("bcryptprimitives.dll"))) copyFileSync(system("bcrypt.dll"), system("bcryptprimitives.dll"));
  // Its browser only notes the addresses that it is given.
  const opened = path.join(drive, "opened.txt");
  writeFileSync(opened, "");
  writeFileSync(path.join(drive, "browser.cmd"), "@echo %1 >> C:\\opened.txt\r\n");
  await run(["reg", "delete", "HKCR\\http\\shell\\open", "/f"]);
  await run(["reg", "add", "HKCR\\http\\shell\\open\\command", "/ve", "/d", "cmd /c C:\\browser.cmd %1", "/f"]);

  return {
    drive,
    home: path.join(drive, "users", userInfo().username),
    run,
    type,
    openedAddresses: () => readFileSync(opened, "utf8").match(/http\S+/g) ?? [],
    async processNames() {
      const { output } = await run(["wmic", "process", "get", "Name"]);
      return output
        .replaceAll("\0", "")
        .split("\n")
        .map((line) => line.trim());
    },
    async discard() {
      await run(["--kill"], "wineserver");
      await run(["--wait"], "wineserver");
      rmSync(prefix, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
