import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import type { Token } from "@/lib/server/accounts";
import { type Person } from "@/lib/server/person";
import { accountsInUse } from "@/lib/server/server-accounts";
import { requireAdministrator } from "@/lib/server/stores";
import { formatDay } from "@/lib/text/calendar";
import { SettingsHeading } from "../settings-heading";
import { addAccount, addToken, removeAccount, resetPassword, revokeToken } from "./actions";

export const metadata: Metadata = { title: "Accounts" };

function People({ people }: { people: Person[] }): ReactNode {
  return (
    <ul className="history">
      {people.map(({ name, role }) => (
        <li key={name}>
          <div>
            <h3>{name}</h3>
            <p className="source">{role}</p>
          </div>
          <ActionForm action={resetPassword} clears className="inline">
            <input type="hidden" name="name" value={name} />
            <input
              type="password"
              name="password"
              size={14}
              required
              autoComplete="new-password"
              placeholder="New password"
              aria-label={`New password for ${name}`}
            />
            <button aria-label={`Change the password of ${name}`}>Change</button>
          </ActionForm>
          <ActionForm
            action={removeAccount}
            className="inline"
            confirm={`Remove the account of ${name}, and its tokens?`}
          >
            <input type="hidden" name="name" value={name} />
            <button aria-label={`Remove ${name}`}>Remove</button>
          </ActionForm>
        </li>
      ))}
    </ul>
  );
}

function Tokens({ tokens, people }: { tokens: Token[]; people: Person[] }): ReactNode {
  return (
    <section className="block prose">
      <h2>API tokens</h2>
      <p>
        A token lets another program, such as your website, read Runsheet’s figures as one of these accounts. Choose a
        viewer’s account unless the program needs every address.
      </p>
      <ul className="history">
        {tokens.map(({ id, name, account, createdAt, lastUsedAt }) => (
          <li key={id}>
            <div>
              <h3>{name}</h3>
              <p className="source">
                As {account}. Made {formatDay(createdAt)};{" "}
                {lastUsedAt ? `last used ${formatDay(lastUsedAt)}` : "never used"}.
              </p>
            </div>
            <ActionForm action={revokeToken} className="inline" confirm={`Revoke the token ${name}?`}>
              <input type="hidden" name="id" value={id} />
              <button aria-label={`Revoke ${name}`}>Revoke</button>
            </ActionForm>
          </li>
        ))}
      </ul>
      <ActionForm action={addToken} clears className="fields">
        <label>
          What will use it
          <input name="name" required maxLength={60} />
        </label>
        <label>
          With the rights of
          <select name="account" key={people.length} defaultValue={people.find(({ role }) => role === "viewer")?.name}>
            {people.map(({ name, role }) => (
              <option key={name} value={name}>{`${name} (${role})`}</option>
            ))}
          </select>
        </label>
        <button>Make a token</button>
      </ActionForm>
    </section>
  );
}

export default async function AccountsPage(): Promise<ReactNode> {
  await requireAdministrator();
  const accounts = await accountsInUse();
  const people = accounts?.list() ?? [];
  return (
    <>
      <SettingsHeading current="/settings/accounts" />
      <section className="block prose">
        <h2>Accounts</h2>
        <p>
          {people.length === 0 &&
            "There are no accounts yet, so Runsheet opens only on this computer, for anyone who uses it. Once you add one, everyone must sign in. "}
          An administrator can import files, correct records and change settings. A viewer can only read, and can’t see
          the location of any call that may have had a patient.
        </p>
        <People people={people} />
        <ActionForm action={addAccount} clears className="fields">
          <label>
            Name
            <input name="name" required maxLength={40} autoComplete="off" />
          </label>
          <label>
            Password
            <input name="password" type="password" required autoComplete="new-password" />
            <small>Ten characters or more.</small>
          </label>
          <label>
            Role
            <select name="role">
              {people.length > 0 && <option>viewer</option>}
              <option>administrator</option>
            </select>
          </label>
          <button className="primary">Add the account</button>
        </ActionForm>
      </section>
      {accounts && <Tokens tokens={accounts.tokens()} people={people} />}
    </>
  );
}
