/** The fields that callers send, shared by tRPC, REST and the command line. Each message is a whole sentence. */
import { z } from "zod";

const UNPAIRED_SURROGATE = /\p{Surrogate}/u;
const LARGEST_INTEGER = 2 ** 31 - 1;

const text = (label: string) =>
  z
    .string({ error: (issue) => `${label} ${issue.input === undefined ? "is missing" : "must be text"}.` })
    .refine((value) => !UNPAIRED_SURROGATE.test(value), `${label} holds a broken character.`);

const line = (label: string, longest: number) =>
  text(label)
    .trim()
    .min(1, `${label} must not be empty.`)
    .max(longest, `${label} must have at most ${longest} characters.`)
    .regex(/^\P{Control}*$/u, `${label} must be one line, with no control characters.`);

export const wholeNumber = (label: string, largest = LARGEST_INTEGER) => {
  const error = `${label} must be a whole number from 1${largest < LARGEST_INTEGER ? ` to ${largest}` : ""}.`;
  return z.number({ error }).refine((value) => Number.isInteger(value) && value >= 1 && value <= largest, error);
};

/** Any text will do: a malformed id or token is not found, like every other that does not exist. */
export const reference = text("The id");
export const token = text("The token");

export const personName = line("The name", 100);
export const projectName = line("The project's name", 200);
export const modelText = text("The model");
export const revisionNumber = wholeNumber("The revision");
export const baseRevision = wholeNumber("The base revision");

export const revisionMessage = text("The message")
  .trim()
  .max(2000, "The message must have at most 2000 characters.")
  .refine((value) => !value.includes("\0"), "The message must not hold a NUL character.")
  .default("");

export const email = text("The email address")
  .trim()
  .toLowerCase()
  .normalize()
  .max(254, "The email address must have at most 254 characters.")
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, "The email address must look like name@example.com.");

export const password = text("The password")
  .min(8, "The password must have at least 8 characters.")
  .max(1024, "The password must have at most 1024 characters.");

export const isId = (value: string) => z.guid().safeParse(value).success;
