/** A file on its way to a script or to a page. */
import type { ImportNote } from "@fixity/exchange";
import { safeFileName } from "./file-names";
import { attachment } from "./responses";

export interface SentFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  /** What the format could not hold as it was. */
  notes?: ImportNote[];
}

export const encodeFile = ({ name, mediaType, bytes, notes = [] }: SentFile) => ({
  name: safeFileName(name),
  mediaType,
  base64: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64"),
  notes,
});
export type EncodedFile = ReturnType<typeof encodeFile>;

export function fileResponse({ name, mediaType, bytes, notes }: SentFile): Response {
  const response = attachment(bytes as Uint8Array<ArrayBuffer>, name, mediaType);
  if (notes) response.headers.set("fixity-changes-forces", String(notes.some((note) => note.changesForces)));
  return response;
}
