import { setTimeout as sleep } from "node:timers/promises";
import { createTransport } from "nodemailer";
import { environment } from "../environment";
import { logError } from "../log";

/** Plain text only, so that no name or comment can ever be markup. */
export interface Mail {
  subject: string;
  text: string;
}

const PAUSES_MS = [1000, 15_000, 120_000];

export const canMail = () => environment("SMTP_URL") !== "";

async function deliver(address: string, mail: Mail, pauses: number[]): Promise<void> {
  try {
    // As an object, the address is never read as a list of several.
    await createTransport(environment("SMTP_URL")).sendMail({
      ...mail,
      from: environment("MAIL_FROM"),
      to: { name: "", address },
    });
  } catch (error) {
    const isFinal = error instanceof Error && "responseCode" in error && Number(error.responseCode) >= 500;
    if (isFinal || pauses.length === 0) return logError(`A mail to ${address} was not sent`, error);
    logError("A mail will be tried again", error);
    await sleep(pauses[0], undefined, { ref: false });
    await deliver(address, mail, pauses.slice(1));
  }
}

/** Returns at once: no request waits for the mail server, or shows by its delay that a mail went out. */
export function sendMail(address: string, mail: Mail): void {
  if (canMail()) void deliver(address, mail, PAUSES_MS);
}
