import { Refusal } from "../refusal";

const KIB = 1024;
/** Room for a model several times the size of a 40-storey tower. */
export const MODEL_BODY_BYTES = 32 * KIB * KIB;
/** For callers who have not signed in. */
export const SMALL_BODY_BYTES = 64 * KIB;

/** In the unit that makes the limit a round number. */
export function formatBytes(limit: number): string {
  if (limit % 1e6 === 0) return `${limit / 1e6} MB`;
  return limit < KIB * KIB ? `${limit / KIB} KiB` : `${limit / KIB / KIB} MiB`;
}

const tooLarge = (limit: number) =>
  new Refusal("too-large", `The request is larger than the limit of ${formatBytes(limit)}.`);

/** Keeps nothing past the limit, whatever length the request declares. */
export function readBody(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers.get("content-length")) > limit) return reject(tooLarge(limit));
    if (!request.body) return resolve(new Uint8Array());
    const chunks: Uint8Array[] = [];
    let size = 0;
    const sink = new WritableStream<Uint8Array>({
      write(chunk) {
        size += chunk.length;
        if (size <= limit) return void chunks.push(chunk);
        // The rest is still read, and dropped: a body left half read would stall its connection.
        chunks.length = 0;
        reject(tooLarge(limit));
      },
      close: () => resolve(Buffer.concat(chunks)),
    });
    request.body.pipeTo(sink).catch(() => reject(new Refusal("invalid", "The request broke off.")));
  });
}
