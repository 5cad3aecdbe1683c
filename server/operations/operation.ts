/** The kinds of operation. Each is declared once; its tRPC procedure, REST route and OpenAPI entry follow from that. */
import type { TRPCMutationProcedure, TRPCQueryProcedure } from "@trpc/server";
import { z } from "zod";
import type { Rule } from "../access/rules";
import type { Visitor } from "../auth/caller";
import { formatBytes } from "../http/body";
import { encodeFile, fileResponse, type EncodedFile, type SentFile } from "../http/files";
import { json } from "../http/responses";
import { wholeNumber } from "../inputs";
import type { Page } from "../services/page";
import { procedure } from "../trpc/procedures";

type Shape = z.ZodRawShape;
type NoFields = Record<never, never>;
type Parsed<Fields extends Shape> = z.output<z.ZodObject<Fields>>;
type Sent<Fields extends Shape> = z.input<z.ZodObject<Fields>>;
type Signature<Input, Output> = {
  input: NoFields extends Input ? Input | undefined : Input;
  output: Output;
  meta: object;
};

/** Below /api/v1, with the input's fields that the path holds in braces. */
type Reading = `GET /${string}`;
type Changing = `${"POST" | "PUT" | "PATCH" | "DELETE"} /${string}`;

export interface Operation {
  summary: string;
  /** Left out where another operation does the same in the form that suits scripts. */
  route?: Reading | Changing;
  rule: Rule<Shape, unknown>;
  /** The fields of a REST request, beside the rule's. */
  input: Shape;
  output: z.ZodType;
  status?: 201;
  /** For what a route sends as it is. Only a file has a procedure: the pages find downloads and streams in /api/page. */
  form?: "document" | "download" | "stream" | "file";
  /** What it may send, where that is not JSON. */
  mediaTypes?: readonly string[];
  /** For an upload: the most bytes of the route's body, which is the input's `file`. The other fields are in the query. */
  fileLimit?: number;
  respond(access: unknown, input: object, visitor: Visitor): Promise<Response>;
}

interface Declaration<Scope extends Shape, Access, Input extends Shape> {
  summary: string;
  rule: Rule<Scope, Access>;
  input?: Input;
}

interface Handled<Scope extends Shape, Access, Input extends Shape, Output extends z.ZodType> extends Declaration<
  Scope,
  Access,
  Input
> {
  output: Output;
  handle(access: Access, input: Parsed<Input>): z.input<Output> | Promise<z.input<Output>>;
}

function handled<Scope extends Shape, Access, Input extends Shape, Output extends z.ZodType>(
  type: "query" | "mutation",
  declared: Handled<Scope, Access, Input, Output> & Pick<Operation, "route" | "status" | "fileLimit">,
) {
  const { rule, input = {} as Input, output, status } = declared;
  // Parsing drops any field that the schema does not name, so nothing leaks and the reference stays true.
  const answer = async (access: Access, given: Parsed<Input>) => output.parse(await declared.handle(access, given));
  const operation: Operation = {
    ...declared,
    input,
    respond: async (access: Access, given: Parsed<Input>) => json(await answer(access, given), status),
  };
  return { ...operation, procedure: procedure(type, rule, input, answer) };
}

export const query = <Scope extends Shape, Access, Output extends z.ZodType, Input extends Shape = NoFields>(
  declared: Handled<Scope, Access, Input, Output> & { route?: Reading },
) =>
  handled("query", declared) as Operation & {
    procedure: TRPCQueryProcedure<Signature<Sent<Scope & Input>, z.output<Output>>>;
  };

export const mutation = <Scope extends Shape, Access, Output extends z.ZodType, Input extends Shape = NoFields>(
  declared: Handled<Scope, Access, Input, Output> & { route?: Changing; status?: 201 },
) =>
  handled("mutation", declared) as Operation & {
    procedure: TRPCMutationProcedure<Signature<Sent<Scope & Input>, z.output<Output>>>;
  };

const fileField = (limit: number) =>
  z
    .union([z.string().transform((base64) => Buffer.from(base64, "base64")), z.instanceof(Uint8Array)], {
      error: "The file is missing.",
    })
    .refine(({ length }) => length > 0, "The file is empty.")
    .refine(({ length }) => length <= limit, `The file is larger than the limit of ${formatBytes(limit)}.`);

/** A mutation that takes a `file`: as the whole body of its route, and in base 64 from the pages. */
export function upload<Scope extends Shape, Access, Output extends z.ZodType, Input extends Shape = NoFields>(
  declared: Declaration<Scope, Access, Input> & {
    route: Changing;
    status?: 201;
    fileLimit: number;
    output: Output;
    handle(access: Access, input: Parsed<Input> & { file: Uint8Array }): Promise<z.input<Output>>;
  },
) {
  const input = { ...declared.input, file: fileField(declared.fileLimit) };
  return handled<Scope, Access, Shape, Output>("mutation", { ...declared, input }) as Operation & {
    procedure: TRPCMutationProcedure<Signature<Sent<Scope & Input> & { file: string }, z.output<Output>>>;
  };
}

interface Filed<Scope extends Shape, Access, Input extends Shape> extends Declaration<Scope, Access, Input> {
  mediaTypes: readonly string[];
  make(access: Access, input: Parsed<Input>): Promise<SentFile>;
}

function filed<Scope extends Shape, Access, Input extends Shape>(
  type: "query" | "mutation",
  declared: Filed<Scope, Access, Input> & Pick<Operation, "route">,
) {
  const { rule, input = {} as Input, make } = declared;
  const operation: Operation = {
    ...declared,
    input,
    form: "file",
    output: z.string(),
    respond: async (access: Access, given: Parsed<Input>) => fileResponse(await make(access, given)),
  };
  const answer = async (access: Access, given: Parsed<Input>) => encodeFile(await make(access, given));
  return { ...operation, procedure: procedure(type, rule, input, answer) };
}

/** A query for a file: its route sends it as it is, and its procedure in base 64, with its notes. */
export const file = <Scope extends Shape, Access, Input extends Shape = NoFields>(
  declared: Filed<Scope, Access, Input> & { route: Reading },
) =>
  filed("query", declared) as Operation & {
    procedure: TRPCQueryProcedure<Signature<Sent<Scope & Input>, EncodedFile>>;
  };

/** As `file`, from an input that is too large for an address. */
export const postedFile = <Scope extends Shape, Access, Input extends Shape = NoFields>(
  declared: Filed<Scope, Access, Input>,
) =>
  filed("mutation", declared) as Operation & {
    procedure: TRPCMutationProcedure<Signature<Sent<Scope & Input>, EncodedFile>>;
  };

interface Listed<Scope extends Shape, Access, Input extends Shape, Item extends z.ZodType, Key> extends Declaration<
  Scope,
  Access,
  Input
> {
  route: Reading;
  item: Item;
  key: { schema: z.ZodType<Key, Key>; of(item: z.input<Item>): Key };
  read(access: Access, input: Parsed<Input> & { page?: Page<Key> }): Promise<z.input<Item>[]>;
}

const limit = wholeNumber("The limit", 200).default(50);

function paged<Scope extends Shape, Access, Input extends Shape, Item extends z.ZodType, Key>(
  declared: Listed<Scope, Access, Input, Item, Key>,
) {
  const { key, item } = declared;
  const output = z.object({ items: z.array(item), next: key.schema.nullable() });
  async function answer(access: Access, given: object) {
    const { limit, before, cursor } = given as Page<Key> & { cursor?: Key | null };
    // One more than asked for tells whether the list goes on.
    const page = { limit: limit + 1, before: before ?? cursor ?? undefined };
    const found = await declared.read(access, { ...(given as Parsed<Input>), page });
    return output.parse({ items: found.slice(0, limit), next: found.length > limit ? key.of(found[limit - 1]) : null });
  }
  const operation: Operation = {
    ...declared,
    input: { limit, before: key.schema.optional(), ...declared.input },
    output,
    respond: async (access: Access, given) => json(await answer(access, given)),
  };
  return { operation, answer };
}

/** In pages for scripts, and whole for the browser. */
export function list<Scope extends Shape, Access, Item extends z.ZodType, Key, Input extends Shape = NoFields>(
  declared: Listed<Scope, Access, Input, Item, Key>,
) {
  const items = z.array(declared.item);
  const whole = procedure("query", declared.rule, declared.input ?? ({} as Input), async (access, given) =>
    items.parse(await declared.read(access, given as Parameters<typeof declared.read>[1])),
  );
  return {
    ...paged(declared).operation,
    procedure: whole as TRPCQueryProcedure<Signature<Sent<Scope & Input>, z.output<Item>[]>>,
  };
}

/** In pages for both. tRPC's infinite queries need `before` to be named `cursor`. */
export function feed<Scope extends Shape, Access, Item extends z.ZodType, Key, Input extends Shape = NoFields>(
  declared: Listed<Scope, Access, Input, Item, Key>,
) {
  const { operation, answer } = paged(declared);
  const fields = { ...declared.input, limit, cursor: declared.key.schema.nullish() };
  type Asked = Sent<Scope & Input> & { limit?: number; cursor?: Key | null };
  return {
    ...operation,
    procedure: procedure("query", declared.rule, fields, answer) as TRPCQueryProcedure<{
      input: Asked;
      output: { items: z.output<Item>[]; next: Key | null };
      meta: object;
    }>,
  };
}

/** One that makes its own response. `output` only describes it. */
export const raw = <Scope extends Shape, Access, Input extends Shape = NoFields>(
  declared: Declaration<Scope, Access, Input> & {
    route: Reading;
    form: NonNullable<Operation["form"]>;
    mediaType?: string;
    output: z.ZodType;
    respond(access: Access, input: Parsed<Input>, visitor: Visitor): Promise<Response>;
  },
): Operation => ({ input: {}, mediaTypes: declared.mediaType ? [declared.mediaType] : undefined, ...declared });
