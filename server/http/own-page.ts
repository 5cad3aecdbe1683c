import { environment } from "../environment";
import { Refusal } from "../refusal";

function isOwnOrigin(origin: string, host: string | null): boolean {
  const publicUrl = environment("FIXITY_URL");
  if (publicUrl) return origin === publicUrl;
  return origin === `http://${host}` || origin === `https://${host}`;
}

const fromElsewhere = () => new Refusal("forbidden", "This request did not come from a page at Fixity's own address.");

/** For what scripts may send too: they name no origin, and another site's page always does. */
export function refuseOtherSites({ headers }: Request): void {
  const origin = headers.get("origin");
  if (origin !== null && !isOwnOrigin(origin, headers.get("host"))) throw fromElsewhere();
}

/** A browser sends our cookie for other sites' pages too, but it names their origin, and their forms cannot post JSON. */
export function requireOwnPage({ headers }: Request): void {
  if (!isOwnOrigin(headers.get("origin") ?? "", headers.get("host"))) throw fromElsewhere();
  if (!/^application\/json\s*(;|$)/i.test(headers.get("content-type") ?? "")) {
    throw new Refusal("not-json", "The request's Content-Type must be application/json.");
  }
}
