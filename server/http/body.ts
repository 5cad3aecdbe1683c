import { Refusal } from "../refusal";

const KIB = 1024;
/** Room for a model several times the size of a 40-storey tower. */
export const MODEL_BODY_BYTES = 32 * KIB * KIB;
/** For callers who have not signed in. */
export const SMALL_BODY_BYTES = 64 * KIB;

function tooLarge(limit: number): Refusal {
  const size = limit < KIB * KIB ? `${limit / KIB} KiB` : `${limit / KIB / KIB} MiB`;
  return new Refusal("too-large", `The request is larger than the limit of ${size}.`);
}

/** Stops reading at the limit, whatever length the request declares. */
export async function readBody(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge(limit);
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0; reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}
