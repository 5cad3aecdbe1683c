/** Sets the engine's plain symbols as a book would: Mj,Rd as M with a subscript, and λ^2 with a raised 2. */
import type { Run } from "./typesetter";

/** Names in formulas that are whole words. In any other, all after the first letter is a subscript. */
const WORDS = new Set([
  ...["min", "max", "abs", "ln", "sin", "cos", "atan", "KL"],
  ...["faces", "holes", "pitch", "plies", "share", "studs", "sum", "up", "down"],
]);

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+\-−]?\d+)?`;
const NAME = String.raw`\p{L}[\p{L}\d]*(?:,[\p{L}\d]+)*`;
const TOKEN = new RegExp(`\\^(${NUMBER}|\\p{L}(?![\\p{L}\\d,(]))|${NUMBER}|(${NAME})|[^]`, "gu");

function symbol(name: string, face?: Run["face"]): Run[] {
  const [letter, ...rest] = name;
  const subscript = rest.join("").replace(/^,/, "");
  return [{ text: letter, face }, ...(subscript ? [{ text: subscript, script: "sub" as const }] : [])];
}

export function formula(text: string): Run[] {
  const runs: Run[] = [];
  for (const [token, exponent, name] of text.matchAll(TOKEN)) {
    const last = runs.at(-1);
    if (exponent) runs.push({ text: exponent, script: "super" });
    else if (name && !WORDS.has(name)) runs.push(...symbol(name, "italic"));
    else if (last && !last.script && !last.face) last.text += token;
    else runs.push({ text: token });
  }
  return runs;
}

const UNMISTAKABLE = "αcr|αm|γM[012]|γ[CS]|Sj,ini|Mj,Rd|VRd";
const LATIN = "Ncr|MRd|Wel,[yz]|[MVIK][yz]|It|f[yu]|k[Ey]|Sa|[urfmqF][xyz]";
const among = (names: string) => new RegExp(`(?<![\\p{L}\\d_-])(${names})(?![\\p{L}\\d_-])`, "u");

const marking = (symbols: RegExp) => (text: string) =>
  text.split(symbols).flatMap((part, index): Run[] => (index % 2 ? symbol(part) : part ? [{ text: part }] : []));

/** For headings and captions. */
export const withSymbols = marking(among(`${UNMISTAKABLE}|${LATIN}`));
/** For sentences, which hold users' names: a member may well be called My. */
export const withGreekSymbols = marking(among(UNMISTAKABLE));

export const withMinus = (number: string) => number.replace(/(?<=^|[\s(e])-(?=\d)/g, "−");
