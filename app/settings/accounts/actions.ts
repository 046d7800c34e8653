"use server";
import { act, textOf, type Outcome } from "@/app/_view/act";
import { serverAccounts } from "@/lib/server/person";

/** A password is taken exactly as typed. */
function passwordIn(form: FormData): string {
  return String(form.get("password") ?? "");
}

export async function addAccount(form: FormData): Promise<Outcome> {
  return act(async () => {
    const accounts = await serverAccounts();
    await accounts.add(textOf(form, "name"), textOf(form, "role"), passwordIn(form));
    return accounts.list().length === 1 ? "Added. From now on every page asks for a sign-in." : "Added.";
  });
}

export async function resetPassword(form: FormData): Promise<Outcome> {
  return act(async () => {
    await (await serverAccounts()).setPassword(textOf(form, "name"), passwordIn(form));
    return "Changed. That account is signed out everywhere.";
  });
}

export async function removeAccount(form: FormData): Promise<Outcome> {
  return act(async () => {
    await (await serverAccounts()).remove(textOf(form, "name"));
    return "Removed.";
  });
}

export async function addToken(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { token } = await (await serverAccounts()).addToken(textOf(form, "account"), textOf(form, "name"));
    return `Copy it now, since it is not shown again: ${token}`;
  });
}

export async function revokeToken(form: FormData): Promise<Outcome> {
  return act(async () => {
    (await serverAccounts()).revokeToken(textOf(form, "id"));
    return "Revoked.";
  });
}
