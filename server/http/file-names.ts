/** Most file systems take 255 bytes, and a browser may add " (1)". */
const LONGEST_BYTES = 200;

/** A name that may hold a user's words, as one that any system can save. Its end is kept, as it tells files apart. */
export function safeFileName(name: string): string {
  const letters = [...name.replace(/[^\p{L}\p{M}\p{N} ._-]/gu, "_").replace(/^[. -]+/, "_")];
  const end = letters.splice(-30).join("");
  while (Buffer.byteLength(letters.join("") + end) > LONGEST_BYTES) letters.pop();
  return letters.join("") + end;
}

/** The plain name is for clients such as curl, which do not read the other. */
export function disposition(name: string): string {
  const safe = safeFileName(name);
  const plain = safe
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w .-]/gu, "_");
  return `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(safe)}`;
}
