// Accounts, their sessions and their API tokens, kept by Better Auth in a file of their own.
// An import never locks that file, and restoring a backup never changes who may sign in.
import { apiKey } from "@better-auth/api-key";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import type { Database } from "better-sqlite3";
import { randomBytes } from "node:crypto";
import { closeSync, mkdirSync, openSync } from "node:fs";
import { openSqlite } from "@/db/driver";
import { accountsFile } from "@/db/paths";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { ROLES, type Person, type Role } from "./person";

export interface Token {
  id: string;
  name: string;
  account: string;
  createdAt: string;
  lastUsedAt: string | null;
}

const PASSWORD = { least: 10, most: 128 };
const SESSION_DAYS = 14;

/** Better Auth knows an account by an e-mail address. This one stands for the name, and no mail can reach it. */
function emailFor(name: string): string {
  return `${Buffer.from(name.trim().normalize("NFKC").toLowerCase()).toString("hex")}@accounts.invalid`;
}

function checkPassword(password: string): void {
  if (password.length < PASSWORD.least || password.length > PASSWORD.most)
    throw new Refusal(`A password has from ${PASSWORD.least} to ${PASSWORD.most} characters.`);
}

function roleOf(text: string): Role {
  const role = ROLES.find((each) => each === text);
  if (!role) throw new Refusal(`${quoted(text)} is no role. Choose administrator or viewer.`);
  return role;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Better Auth derives its API's types from this literal.
function authOptions(database: Database, isHttps: boolean) {
  database.exec("create table if not exists secret (id integer primary key, value text not null)");
  // Written only once: a command that opens the file must not stand in the way of the server's own write.
  if (!database.prepare("select 1 from secret").get())
    database.prepare("insert or ignore into secret values (1, ?)").run(randomBytes(32).toString("base64"));
  return {
    database,
    secret: database.prepare("select value from secret").pluck().get() as string,
    // Its own routes are never served, so this address is never used.
    baseURL: "http://localhost",
    telemetry: { enabled: false },
    logger: { disabled: true },
    advanced: { cookiePrefix: "runsheet", useSecureCookies: isHttps },
    emailAndPassword: {
      enabled: true,
      autoSignIn: false,
      minPasswordLength: PASSWORD.least,
      maxPasswordLength: PASSWORD.most,
    },
    session: { expiresIn: SESSION_DAYS * DAY_SECONDS, disableSessionRefresh: true },
    user: { additionalFields: { role: { type: "string" as const, required: true } } },
    plugins: [apiKey({ rateLimit: { enabled: false }, defaultPrefix: "runsheet_", maximumNameLength: 60 })],
  };
}

type Auth = ReturnType<typeof betterAuth<ReturnType<typeof authOptions>>>;

export class Accounts {
  private constructor(
    private readonly sqlite: Database,
    private readonly auth: Auth,
  ) {}

  static async open(folder: string, isHttps = false): Promise<Accounts> {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    closeSync(openSync(accountsFile(folder), "a", 0o600));
    const sqlite = openSqlite(accountsFile(folder));
    const options = authOptions(sqlite, isHttps);
    await (await getMigrations(options)).runMigrations();
    return new Accounts(sqlite, betterAuth(options));
  }

  close(): void {
    this.sqlite.close();
  }

  list(): Person[] {
    return this.sqlite.prepare("select name, role from user order by name").all() as Person[];
  }

  private find(name: string): Person & { id: string } {
    const found = this.sqlite.prepare("select id, name, role from user where email = ?").get(emailFor(name));
    if (!found) throw new Refusal(`There is no account ${quoted(name)}.`);
    return found as Person & { id: string };
  }

  async add(name: string, role: string, password: string): Promise<void> {
    if (!/^[\p{L}\d][\p{L}\d ._@'-]{0,39}$/u.test(name.trim()))
      throw new Refusal("An account's name has up to 40 letters, digits, spaces, dots and dashes.");
    if (this.sqlite.prepare("select 1 from user where email = ?").get(emailFor(name)))
      throw new Refusal(`There is an account ${quoted(name)} already.`);
    if (roleOf(role) !== "administrator" && this.list().length === 0)
      throw new Refusal("The first account must be an administrator's.");
    checkPassword(password);
    await this.auth.api.signUpEmail({ body: { email: emailFor(name), name: name.trim(), password, role } });
  }

  /** Signs the account out everywhere. Its tokens stand until they are revoked. */
  async setPassword(name: string, password: string): Promise<void> {
    const { id } = this.find(name);
    checkPassword(password);
    const context = await this.auth.$context;
    await context.internalAdapter.updatePassword(id, await context.password.hash(password));
    await context.internalAdapter.deleteUserSessions(id);
  }

  /** Its sessions and tokens go with it. The last administrator stays: without one, the records would lie open or out of reach. */
  async remove(name: string): Promise<void> {
    const { id, role } = this.find(name);
    if (role === "administrator" && this.list().filter((each) => each.role === role).length === 1)
      throw new Refusal("That is the last administrator. Add another first.");
    this.sqlite.prepare("delete from apikey where referenceId = ?").run(id);
    await (await this.auth.$context).internalAdapter.deleteUser(id);
  }

  tokens(): Token[] {
    return this.sqlite
      .prepare(
        "select apikey.id, apikey.name, user.name as account, apikey.createdAt, lastRequest as lastUsedAt from apikey join user on user.id = referenceId order by apikey.createdAt",
      )
      .all() as Token[];
  }

  /** The token itself is shown this once: only its hash is kept. It has its account's rights. */
  async addToken(account: string, name: string): Promise<{ id: string; token: string }> {
    if (name.trim() === "" || name.length > 60)
      throw new Refusal("Give the token a name of up to 60 characters, which says what uses it.");
    const { id, key } = await this.auth.api.createApiKey({
      body: { userId: this.find(account).id, name: name.trim() },
    });
    return { id, token: key };
  }

  revokeToken(id: string): void {
    if (this.sqlite.prepare("delete from apikey where id = ?").run(id).changes === 0)
      throw new Refusal(`There is no token ${quoted(id)}.`);
  }

  /** The cookies to set, or null where the name or the password is wrong. */
  async signIn(name: string, password: string): Promise<string[] | null> {
    const answer = await this.auth.api
      .signInEmail({ body: { email: emailFor(name), password }, returnHeaders: true })
      .catch(() => null);
    return answer?.headers.getSetCookie() ?? null;
  }

  async signOut(cookie: string): Promise<string[]> {
    const answer = await this.auth.api
      .signOut({ headers: new Headers({ cookie }), returnHeaders: true })
      .catch(() => null);
    return answer?.headers.getSetCookie() ?? [];
  }

  async personWithCookie(cookie: string): Promise<Person | null> {
    const session = await this.auth.api.getSession({ headers: new Headers({ cookie }) });
    return session && { name: session.user.name, role: roleOf(session.user.role) };
  }

  async personWithToken(token: string): Promise<Person | null> {
    const { valid, key } = await this.auth.api.verifyApiKey({ body: { key: token } });
    return ((valid && this.sqlite.prepare("select name, role from user where id = ?").get(key?.referenceId)) ||
      null) as Person | null;
  }
}
