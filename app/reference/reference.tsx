"use client";
import { useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { useState } from "react";
import { buttonClass } from "../_ui/button";
import { INPUT_CLASS } from "../_ui/field";
import { CARD_CLASS, Section } from "../_ui/section";
import { Pending, Placeholder } from "../_ui/states";
import { fieldsOf, noteOf, routesOf, typeOf, type FieldLine, type OpenApi, type Route } from "./openapi";

const SOURCE = "/api/v1/openapi.json";

async function fetchDescription(): Promise<OpenApi> {
  const answer = await fetch(SOURCE);
  if (!answer.ok) throw new Error(`${SOURCE} answered with status ${answer.status}.`);
  return answer.json();
}

/** OpenAPI's descriptions mark code as Markdown does. */
const withCode = (text = "") =>
  text.split("`").map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : piece));

function Fields({ title, fields }: { title: string; fields: FieldLine[] }) {
  return (
    <div>
      <h3 className="mb-1 font-medium">{title}</h3>
      {fields.map(({ name, type, note }, index) => (
        <div key={index} className="grid gap-x-4 border-t py-1 text-xs wrap-anywhere md:grid-cols-3">
          <code>{name}</code>
          <code className="text-muted">{type}</code>
          <span className="text-muted">{withCode(note)}</span>
        </div>
      ))}
    </div>
  );
}

function RouteEntry({ route, api }: { route: Route; api: OpenApi }) {
  const [isOpen, setOpen] = useState(false);
  const parameters = (route.parameters ?? []).map(({ name, in: place, required, description, schema = {} }) => ({
    name: `${name} (${place})`,
    type: typeOf(schema, api),
    note: noteOf(required, { description, ...schema }),
  }));
  const contentOf = (part: Route["requestBody"]) =>
    Object.values(part?.content ?? {}).flatMap(({ schema = {} }) => fieldsOf(schema, api));
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="grid items-baseline gap-x-3 px-4 py-2 hover:bg-wash md:grid-cols-[3.5rem_1fr_1fr]">
        <code className={`text-xs font-semibold ${route.method === "GET" ? "text-muted" : "text-accent"}`}>
          {route.method}
        </code>
        <code className="text-xs wrap-anywhere">{route.path}</code>
        <span className="text-muted">{withCode(route.summary)}</span>
      </summary>
      {isOpen && (
        <div className="space-y-3 border-t bg-canvas px-4 py-3">
          {route.description && <p className="whitespace-pre-line">{route.description}</p>}
          {parameters.length > 0 && <Fields title="Parameters" fields={parameters} />}
          {route.requestBody?.description ? (
            <p>Body: {route.requestBody.description}</p>
          ) : (
            route.requestBody && <Fields title="Body" fields={contentOf(route.requestBody)} />
          )}
          {Object.entries(route.responses ?? {}).map(([status, answer]) => (
            <Fields
              key={status}
              title={status === "default" ? "Errors" : `Answer ${status}`}
              fields={contentOf(answer)}
            />
          ))}
        </div>
      )}
    </details>
  );
}

export function Reference() {
  const query = useQuery({ queryKey: [SOURCE], queryFn: fetchDescription });
  const [search, setSearch] = useState("");
  const api = query.data;
  if (!api) return <Pending what="the reference" query={query} />;
  const routes = routesOf(api).filter(({ method, path, summary }) =>
    `${method} ${path} ${summary}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <>
      <div className="space-y-3">
        <p className="max-w-3xl whitespace-pre-line text-muted">{withCode(api.info.description)}</p>
        <div className="flex gap-2">
          <input
            type="search"
            aria-label="Find a route"
            placeholder="Find a route"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            className={`${INPUT_CLASS} w-72`}
          />
          <a href={SOURCE} className={buttonClass()}>
            openapi.json
          </a>
        </div>
      </div>
      {routes.length === 0 && <Placeholder icon={SearchX} title="No route matches" />}
      {[...new Set(routes.map(({ tag }) => tag))].map((tag) => (
        <Section key={tag} title={tag[0].toUpperCase() + tag.slice(1)}>
          <div className={`${CARD_CLASS} divide-y`}>
            {routes
              .filter((route) => route.tag === tag)
              .map((route) => (
                <RouteEntry key={route.method + route.path} route={route} api={api} />
              ))}
          </div>
        </Section>
      ))}
    </>
  );
}
