import type { OAuthConfig } from "next-auth/providers/oauth";
import { environment } from "../environment";

/** The operator's OpenID Connect provider, if there is one. */
export function ssoProvider(): OAuthConfig<Record<string, unknown>> | null {
  const issuer = environment("OIDC_ISSUER");
  if (!issuer) return null;
  return {
    id: "sso",
    type: "oauth",
    name: environment("OIDC_NAME"),
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: environment("OIDC_CLIENT_ID"),
    clientSecret: environment("OIDC_CLIENT_SECRET"),
    authorization: { params: { scope: "openid email profile" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Some providers put the address in the ID token, and others only at their userinfo endpoint.
      async request({ client, tokens }) {
        const set = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = set.claims();
        return claims.email ? claims : { ...(await client.userinfo(set)), ...claims };
      },
    },
    profile: ({ sub }) => ({ id: String(sub) }),
  };
}
