/** What the launcher tells the web and worker processes. Read when used, as the pages are built without it. */
export interface ServiceEnvironment {
  DATABASE_URL: string;
  /** Empty when the queue is on Postgres. */
  REDIS_URL: string;
  /** Empty unless a proxy stands in front. */
  FIXITY_URL: string;
  FIXITY_QUEUE: string;
  FIXITY_CONCURRENT_RUNS: string;
  /** Where users find the service, for the links in mail. */
  FIXITY_ADDRESS: string;
  FIXITY_SIGN_UP: string;
  NEXTAUTH_SECRET: string;
  /** Empty when no mail is sent. */
  SMTP_URL: string;
  MAIL_FROM: string;
  /** Empty without single sign-on. */
  OIDC_ISSUER: string;
  OIDC_CLIENT_ID: string;
  OIDC_CLIENT_SECRET: string;
  OIDC_NAME: string;
}

export function environment(name: keyof ServiceEnvironment): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(`${name} is not set. Start the service with \`fixity serve\`.`);
  return value;
}
