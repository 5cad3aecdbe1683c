/** The fields that callers send, shared by tRPC, REST and the command line. Each message is a whole sentence. */
import { z } from "zod";

const UNPAIRED_SURROGATE = /\p{Surrogate}/u;
const LARGEST_INTEGER = 2 ** 31 - 1;

const text = (label: string) =>
  z
    .string({ error: (issue) => `${label} ${issue.input === undefined ? "is missing" : "must be text"}.` })
    .refine((value) => !UNPAIRED_SURROGATE.test(value), `${label} holds a broken character.`);

export const line = (label: string, longest: number) =>
  text(label)
    .trim()
    .min(1, `${label} must not be empty.`)
    .max(longest, `${label} must have at most ${longest} characters.`)
    .regex(/^\P{Control}*$/u, `${label} must be one line, with no control characters.`);

export const wholeNumber = (label: string, largest = LARGEST_INTEGER) => {
  const error = `${label} must be a whole number from 1${largest < LARGEST_INTEGER ? ` to ${largest}` : ""}.`;
  return z
    .number({ error })
    .refine((value) => Number.isInteger(value) && value >= 1 && value <= largest, error)
    .meta({ type: "integer", minimum: 1, maximum: largest });
};

/** Any text will do: a malformed id or token is not found, like every other that does not exist. */
export const reference = text("The id");
export const token = text("The token");

export const personName = line("The name", 100);
export const teamName = line("The team's name", 120);
export const projectName = line("The project's name", 200);
export const modelText = text("The model");
export const revisionNumber = wholeNumber("The revision");
export const baseRevision = wholeNumber("The base revision");

export const prose = (label: string, longest: number) =>
  text(label)
    .trim()
    .max(longest, `${label} must have at most ${longest} characters.`)
    .refine((value) => !value.includes("\0"), `${label} must not hold a NUL character.`);

export const message = prose("The message", 2000).default("");

export const flag = (label: string) => z.boolean({ error: `${label} must be true or false.` });

export const choice = <const Value extends string>(label: string, values: readonly Value[]) =>
  z.enum(values, { error: `${label} must be one of ${values.join(", ")}.` });

export const references = (label: string) =>
  z.array(reference, { error: `${label} must be a list of ids.` }).max(200, `${label} must be at most 200.`);

export const email = text("The email address")
  .trim()
  .toLowerCase()
  .normalize()
  .max(254, "The email address must have at most 254 characters.")
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, "The email address must look like name@example.com.");

export const password = text("The password")
  .min(8, "The password must have at least 8 characters.")
  .max(1024, "The password must have at most 1024 characters.");

/** An account that has no password leaves it out. */
export const currentPassword = text("The password").max(1024, "The password is wrong.").optional();

export const code = text("The code").trim().max(64, "The code is wrong.");

const guid = z.guid();

export const isId = (value: string) => guid.safeParse(value).success;
