import { redirect } from "next/navigation";
import { currentUser } from "@/server/auth/current-user";
import { SignUpForm } from "../sign-up-form";

export const metadata = { title: "Create an account" };

export default async function SignUpPage() {
  if (await currentUser()) redirect("/projects");
  return <SignUpForm title="Create an account" about="It comes with a team that you can invite colleagues to." />;
}
