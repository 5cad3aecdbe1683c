/** Whoever a cookie or an API token has proved to be. */
export interface Caller {
  id: string;
  name: string;
  email: string;
  proof:
    | { kind: "sign-in"; id: string; createdAt: Date }
    | { kind: "token"; id: string; readOnly: boolean; expiresAt: Date | null };
}

/** Whoever makes a request. */
export interface Visitor {
  caller: Caller | null;
  /** The token of a project's read-only link. */
  link?: string;
  /** The network address, for rate limits. */
  client?: string;
}

export const callerFields = { id: true, name: true, email: true } as const;

const USE_NOTED_EVERY_MS = 60_000;

/** Noting each use of a sign-in or token would make every read a write. */
export const isUseWorthNoting = (lastUsedAt: Date | null) =>
  Date.now() - (lastUsedAt?.getTime() ?? 0) > USE_NOTED_EVERY_MS;
