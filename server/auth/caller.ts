/** Whoever a cookie or an API token has proved to be. */
export interface Caller {
  id: string;
  name: string;
  email: string;
}

export const callerFields = { id: true, name: true, email: true } as const;
