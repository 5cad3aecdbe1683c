/** The wording of every mail. */
import { environment } from "../environment";
import type { Mail } from "./send";

/** From the operator's settings, never from a request's Host header. */
const link = (path: string) => environment("FIXITY_ADDRESS") + path;

const mail = (subject: string, ...paragraphs: string[]): Mail => ({ subject, text: `${paragraphs.join("\n\n")}\n` });

const UNASKED = "If you did not ask for this, you need do nothing.";

export const resetMail = (path: string) =>
  mail("Reset your Fixity password", "This link sets a new password, once, within an hour:", link(path), UNASKED);

export const verifyMail = (path: string) =>
  mail("Confirm your address for Fixity", "This link confirms that this address is yours:", link(path), UNASKED);

export const securityMail = (change: string) =>
  mail("Your Fixity account has changed", change, "If that was not you, tell whoever runs Fixity for you at once.");

export const invitationMail = (from: string, offer: string, path: string) =>
  mail(`${from} invites you to Fixity`, `${from} invites you to ${offer}. This link works once:`, link(path));

/** The quoting keeps a user's words apart from Fixity's. */
export const notificationMail = (headline: string, words: string, path: string) =>
  mail(headline, `${headline}.`, ...(words ? [`> ${words.replace(/\r\n?|\n/g, "\n> ")}`] : []), link(path));
