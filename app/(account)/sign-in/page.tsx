import { redirect } from "next/navigation";
import { currentUser } from "@/server/auth/current-user";
import { nextPath } from "../../_lib/next-path";
import type { SearchParams } from "../../_lib/server";
import { SignInForm } from "./sign-in-form";

export const metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: { searchParams: SearchParams }) {
  const next = nextPath((await searchParams).next);
  if (await currentUser()) redirect(next);
  return <SignInForm next={next} />;
}
