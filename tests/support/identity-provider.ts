import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { BrowserClient } from "./browser-client";

/** A real OpenID Connect provider on a free loopback port. Whoever `signIn` names is taken to have signed in there. */
export async function startIdentityProvider(site: string) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const client = {
    client_id: "fixity",
    client_secret: "client-secret",
    redirect_uris: [`${site}/api/auth/callback/sso`],
  };
  let claims;
  const provider = new Provider(issuer, {
    clients: [client],
    claims: { openid: ["sub"], email: ["email", "email_verified"], profile: ["name"] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    cookies: { keys: ["cookie-key"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => claims }),
  });
  const serve = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return serve(request, response);
    const grant = new provider.Grant({ accountId: claims.sub, clientId: client.client_id });
    grant.addOIDCScope("openid email profile");
    const result = { login: { accountId: claims.sub }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });

  /** Goes to the provider, and returns the address that it sends the browser back to. */
  async function visit(browser: BrowserClient, given: object): Promise<string> {
    claims = given;
    let { url } = await (await browser.submit("signin/sso", { callbackUrl: "/projects" })).json();
    const there = new BrowserClient(issuer);
    while (url.startsWith(issuer)) url = new URL((await there.fetch(url)).headers.get("location"), issuer).href;
    return url;
  }
  return {
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: client.client_id, OIDC_CLIENT_SECRET: client.client_secret },
    visit,
    /** The path at which the browser ends up. */
    async signIn(browser: BrowserClient, given: object): Promise<string> {
      const answer = await browser.fetch(await visit(browser, given));
      return answer.headers.get("location").replace(site, "");
    },
    stop: () => server.close().closeAllConnections(),
  };
}
