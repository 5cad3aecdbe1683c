import { z } from "zod";
import { version } from "@/package.json";
import { ANYONE } from "../access/rules";
import { formatBytes } from "../http/body";
import { errorBody } from "../schemas/error";
import { jsonSchema } from "./json-schema";
import { ROUTES, type Route } from "./routes";

const content = (schema: object, types: readonly string[] = ["application/json"]) =>
  Object.fromEntries(types.map((type) => [type, { schema }]));

const fileBody = (limit: number) => ({
  required: true,
  description: `The file itself, of at most ${formatBytes(limit)}.`,
  content: content({}, ["application/octet-stream"]),
});

const ANSWERS: Partial<Record<string, string>> = {
  stream: "Server-sent events, each with this JSON as its data.",
  file: "The file.",
};

function parameters(fields: z.ZodRawShape, place: "path" | "query") {
  const { properties = {}, required = [] } = jsonSchema(z.object(fields), "input");
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }));
}

function describe({ name, group, operation, inPath, fields, hasBody }: Route) {
  const { summary, rule, output, status = 200, form = "", mediaTypes, fileLimit } = operation;
  const body = jsonSchema(z.strictObject(fields), "input");
  const takesBody = hasBody && Object.keys(fields).length > 0;
  const jsonBody = takesBody ? { required: Boolean(body.required?.length), content: content(body) } : undefined;
  const answer = form === "file" ? {} : jsonSchema(output, "output");
  return {
    operationId: name,
    tags: [group],
    summary,
    description: rule.who,
    security: rule.who === ANYONE ? [] : undefined,
    parameters: [...parameters(inPath, "path"), ...(hasBody ? [] : parameters(fields, "query"))],
    requestBody: fileLimit ? fileBody(fileLimit) : jsonBody,
    responses: {
      [status]: {
        description: ANSWERS[form] ?? "It is done.",
        content: content(answer, form === "stream" ? ["text/event-stream"] : mediaTypes),
      },
      default: { description: "It is refused.", content: content({ $ref: "#/components/schemas/Error" }) },
    },
  };
}

function generate() {
  const paths: Record<string, Record<string, ReturnType<typeof describe>>> = {};
  for (const route of ROUTES) (paths[route.path] ??= {})[route.method.toLowerCase()] = describe(route);
  return {
    openapi: "3.1.0",
    info: { title: "Fixity", version, description: "Later releases may add fields to an answer." },
    servers: [{ url: "/api/v1" }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: { Error: jsonSchema(errorBody, "output") },
    },
  };
}

let generated: ReturnType<typeof generate> | undefined;

export const openApiDocument = () => (generated ??= generate());
