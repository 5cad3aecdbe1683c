import { redirect } from "next/navigation";
import { currentUser } from "@/server/auth/current-user";
import { nextPath } from "../../_lib/next-path";
import { api, type SearchParams } from "../../_lib/server";
import { SignInForm } from "./sign-in-form";

export const metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: { searchParams: SearchParams }) {
  const { next: asked, error, changed } = await searchParams;
  const next = nextPath(asked);
  if (!error && (await currentUser())) redirect(next);
  const site = await (await api()).account.site();
  return <SignInForm {...{ next, site }} problem={error && String(error)} hasNewPassword={changed === "password"} />;
}
