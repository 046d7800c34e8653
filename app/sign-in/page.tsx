import type { Metadata } from "next";
import type { ReactNode } from "react";
import { redirect } from "next/navigation";
import { currentPerson } from "@/lib/server/stores";
import { Heading } from "../_components/page/heading";
import { Notice } from "../_components/page/notice";
import type { PageProps } from "../_view/page-of";
import { searchParameters } from "../_view/view";

export const metadata: Metadata = { title: "Sign in" };

const REASONS = new Map([
  ["wrong", "That name and password do not match."],
  ["tries", "There have been too many tries. Wait 15 minutes, then try again."],
  ["rights", "That page is for administrators. Go back, or sign in as one."],
]);

/** The server answers this form itself: see lib/server/sign-in.ts. */
export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  if ((await currentPerson())?.name === "") redirect("/");
  const { why = "", next = "/" } = searchParameters(await searchParams);
  return (
    <>
      <Heading title="Sign in">An administrator can give you an account, or a new password.</Heading>
      {why === "first" && <Notice tone="good">The account is added. From now on every page asks for a sign-in.</Notice>}
      {REASONS.has(why) && <Notice tone="fault">{REASONS.get(why)}</Notice>}
      <form method="post" action="/sign-in" className="fields">
        <input type="hidden" name="next" value={next} />
        <label>
          Name
          <input name="name" required autoFocus autoComplete="username" autoCapitalize="none" />
        </label>
        <label>
          Password
          <input name="password" type="password" required autoComplete="current-password" />
        </label>
        <button className="primary">Sign in</button>
      </form>
    </>
  );
}
