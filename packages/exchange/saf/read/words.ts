/** Programs differ in case, spaces and punctuation: "EN-ULS (STR/GEO) Set B" and "EN-ULS(STR/GEO) set B" are one. */
export const spelling = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}<>]/gu, "")
    .replace("center", "centre")
    .replace("behavior", "behaviour");

const spelt = new WeakMap<readonly string[], string[]>();

export function wordAmong<Word extends string>(words: readonly Word[], text: string): Word | undefined {
  if (words.includes(text as Word)) return text as Word;
  const spellings = spelt.get(words) ?? words.map(spelling);
  spelt.set(words, spellings);
  return words[spellings.indexOf(spelling(text))];
}

export const keysOf = <Key extends string>(table: Partial<Record<Key, unknown>>) => Object.keys(table) as Key[];

export const notAmong = (words: readonly string[], text: string) =>
  `${JSON.stringify(text.slice(0, 60))} is none of ${words.map((word) => `"${word}"`).join(", ")}`;
