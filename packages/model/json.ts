import { parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Node } from "jsonc-parser";
import { InvalidModel } from "./fault";
import type { Fault, Path } from "./fault";

const DEEPEST = 64;
const STRICT = { disallowComments: true };
const SYNTAX: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  PropertyNameExpected: "expected a key in double quotes; is there a comma too many?",
  ValueExpected: "expected a value",
  EndOfFileExpected: "there is text after the end of the document",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidSymbol: "this is not a JSON value; text needs straight double quotes",
};
// Postgres cannot store a NUL or half of a surrogate pair.
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** Decodes a file as Windows and editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) encoding = "utf-16be";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length;
    throw new InvalidModel([{ path: [], line, message: "this is not UTF-8 text: save the file as UTF-8" }]);
  }
}

// A space keeps every offset as it was.
const withoutMark = (text: string) => text.replace(/^\uFEFF/, " ");

/** JSON.parse, which also finds what that passes over in silence. `value` is undefined after a syntax error. */
export function readJson(source: string): { value: unknown; faults: Fault[] } {
  const text = withoutMark(source);
  if (text.trim() === "") return { value: undefined, faults: [{ path: [], message: "the document is empty" }] };
  const faults: Fault[] = [];
  const open: Set<string>[] = [];
  let broken = false;
  const report = (path: Path, message: string, offset: number, length: number, line: number, column: number) =>
    faults.push({ path, message, offset, length, line: line + 1, column: column + 1 });
  const enter = (offset: number, length: number, line: number, column: number) => {
    if (open.push(new Set()) <= DEEPEST) return;
    report([], `the document is nested more than ${DEEPEST} deep`, offset, length, line, column);
    throw new InvalidModel(faults);
  };

  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: () => open.pop(),
        onArrayEnd: () => open.pop(),
        onObjectProperty(key, offset, length, line, column, parent) {
          const keys = open[open.length - 1];
          if (keys.has(key))
            report([...parent(), key], `${JSON.stringify(key)} is repeated`, offset, length, line, column);
          if (UNSTORABLE.test(key)) report(parent(), "a key holds an invalid character", offset, length, line, column);
          keys.add(key);
        },
        onLiteralValue(value: unknown, offset, length, line, column, path) {
          if (typeof value === "string" && UNSTORABLE.test(value))
            report(path(), "the text holds an invalid character", offset, length, line, column);
        },
        onError(code, offset, length, line, column) {
          // Whatever follows a syntax error is mostly its echo.
          if (!broken)
            report(
              [],
              `invalid JSON: ${SYNTAX[printParseErrorCode(code)] ?? "unexpected character"}`,
              offset,
              length,
              line,
              column,
            );
          broken = true;
        },
      },
      STRICT,
    );
    return { value: broken ? undefined : (JSON.parse(text) as unknown), faults };
  } catch (error) {
    if (error instanceof SyntaxError) faults.push({ path: [], message: `invalid JSON: ${error.message}` });
    else if (!(error instanceof InvalidModel)) throw error;
    return { value: undefined, faults };
  }
}

/** Gives each fault the position of its key, or of the nearest enclosing one that exists. */
export function locateFaults(source: string, faults: Fault[]): Fault[] {
  const text = withoutMark(source);
  const root = parseTree(text, [], STRICT);
  if (!root) return faults;
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  // Indexed, since one slip can put a fault in each of thousands of members.
  const indexes = new Map<Node, Map<unknown, Node | undefined>>();
  const childOf = (node: Node, key: string | number) => {
    const { type, children = [] } = node;
    if (type !== "object") return typeof key === "number" ? children[key] : undefined;
    const index = indexes.get(node) ?? new Map(children.map((pair) => [pair.children?.[0].value, pair.children?.[1]]));
    indexes.set(node, index);
    return index.get(key);
  };
  const lineAt = (offset: number) => {
    let line = 0;
    for (let step = 2 ** 30; step >= 1; step /= 2) if (lineStarts[line + step] <= offset) line += step;
    return line;
  };
  return faults.map((fault) => {
    let node = root;
    let found = 0;
    for (const key of fault.path) {
      const child = childOf(node, key);
      if (!child) break;
      node = child;
      found++;
    }
    const property = node.parent?.type === "property" ? node.parent : undefined;
    const isLeaf = found === fault.path.length && !node.children;
    const marked = isLeaf ? (property ?? node) : (property?.children?.[0] ?? node);
    const length = marked === root ? 1 : marked.length;
    const line = lineAt(marked.offset);
    return { ...fault, offset: marked.offset, length, line: line + 1, column: marked.offset - lineStarts[line] + 1 };
  });
}
