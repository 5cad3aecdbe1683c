import { InvalidModel } from "../fault";

function encodingOf([first, second, third]: Uint8Array): { name: string; isSure: boolean } {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return { name: "utf-16le", isSure: true };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return { name: "utf-16be", isSure: true };
  return { name: "utf-8", isSure: first === 0xef && second === 0xbb && third === 0xbf };
}

/** As a stream, since some releases of Node 20 otherwise give Latin-1, which lacks the dashes and the euro sign. */
export const decodeCodePage = (bytes: Uint8Array, name = "windows-1252") =>
  new TextDecoder(name).decode(bytes, { stream: true });

/**
 * Decodes a file as Windows and editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else a code
 * page. Digits read alike in every code page, so taking the wrong one can garble only a name.
 */
export function decodeText(bytes: Uint8Array, codePage?: string): string {
  const { name, isSure } = encodingOf(bytes);
  try {
    return new TextDecoder(name, { fatal: true }).decode(bytes);
  } catch {
    if (!isSure) return decodeCodePage(bytes, codePage);
    const lossy = new TextDecoder(name).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length;
    throw new InvalidModel([{ path: [], line, message: "the text is damaged here: save the file again, as UTF-8" }]);
  }
}
