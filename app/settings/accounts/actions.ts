"use server";
import { act, passwordIn, textOf, type Outcome } from "@/app/_view/act";
import { serverAccounts } from "@/lib/server/server-accounts";
import { currentPerson } from "@/lib/server/stores";

export async function addAccount(form: FormData): Promise<Outcome> {
  const outcome = await act(async () => {
    await (await serverAccounts()).add(textOf(form, "name"), textOf(form, "role"), passwordIn(form));
    return "Added.";
  });
  const isFirst = outcome.isDone && (await currentPerson())?.name === "";
  return isFirst ? { ...outcome, goesTo: "/sign-in?why=first&next=/settings/accounts" } : outcome;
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
    return { message: "Copy it now, since it is not shown again:", secret: token };
  });
}

export async function revokeToken(form: FormData): Promise<Outcome> {
  return act(async () => {
    (await serverAccounts()).revokeToken(textOf(form, "id"));
    return "Revoked.";
  });
}
