import { environment } from "../environment";

export function signInCookie() {
  const secure = environment("FIXITY_URL").startsWith("https:");
  return {
    // Not next-auth's usual name: cookies ignore the port, and other programs on localhost use that one.
    name: `${secure ? "__Host-" : ""}fixity.sign-in`,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure },
  } as const;
}
