const HERE = "http://fixity.invalid";

/** Where to go after signing in. A link must not be able to send people to another site. */
export function nextPath(asked: string | string[] | undefined): string {
  const url = typeof asked === "string" && URL.canParse(asked, HERE) ? new URL(asked, HERE) : null;
  return url?.origin === HERE && !url.pathname.startsWith("//") ? url.pathname + url.search : "/projects";
}
