import { signIn } from "next-auth/react";

const PROBLEMS = new Map([
  ["CredentialsSignin", "The email address or the password is wrong."],
  ["CodeWrong", "The code is wrong, or has been used. Wait for the next one."],
  ["TooManyAttempts", "There have been too many attempts. Try again later."],
  ["SsoNoAddress", "Your provider gave no email address, and an account needs one."],
  ["SsoNotLinked", "Sign in with your password first, then link single sign-on under Settings, Security."],
  ["SsoNotInvited", "Accounts here are by invitation. Ask a team’s owner to invite your email address."],
]);

export const describeProblem = (name: string) => PROBLEMS.get(name) ?? "The server could not sign you in. Try again.";

/** False if the password is right, but the account also needs a code. */
export async function enter(credentials: { email: string; password: string; code?: string }): Promise<boolean> {
  const answer = await signIn("credentials", { ...credentials, redirect: false });
  if (answer?.error === "CodeRequired") return false;
  if (!answer?.ok || answer.error) throw new Error(describeProblem(answer?.error ?? ""));
  return true;
}
