import { decodeText, InvalidModel, readJson, type Fault } from "@fixity/model";
import { z } from "zod";
import { MODEL_BODY_BYTES, readBody } from "../http/body";
import { invalid } from "../refusal";

function faultsOf(error: z.ZodError, known: string[]): Fault[] {
  return error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ path: [key], message: `unknown key; the keys are ${known.join(", ")}` }))
      : { path: issue.path.filter((key) => typeof key !== "symbol"), message: issue.message },
  );
}

function check<Shape extends z.ZodRawShape>(fields: Shape, value: unknown, earlier: Fault[] = []) {
  const parsed = z.strictObject(fields, { error: "the body must be an object in { }" }).safeParse(value);
  if (!parsed.success) throw invalid("request", [...earlier, ...faultsOf(parsed.error, Object.keys(fields))]);
  if (earlier.length > 0) throw invalid("request", earlier);
  return parsed.data;
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw error instanceof InvalidModel ? invalid("request", error.faults) : error;
  }
}

/** Any Content-Type will do: no browser sends a token unasked, so there is no other site to guard against. */
export async function bodyOf<Shape extends z.ZodRawShape>(request: Request, fields: Shape) {
  const { value, faults } = readJson(decode(await readBody(request, MODEL_BODY_BYTES)));
  if (value === undefined) throw invalid("request", faults);
  return check(fields, value, faults);
}

export const queryOf = <Shape extends z.ZodRawShape>(request: Request, fields: Shape) =>
  check(fields, Object.fromEntries(new URL(request.url).searchParams));

/** A number in a path or a query. */
export const inDigits = (number: z.ZodType<number, number>) =>
  z
    .string()
    .transform((text) => (/^\d+$/.test(text) ? Number(text) : NaN))
    .pipe(number);
