/** Unpacks a zip file by what it really holds. The sizes that it declares may be false, so none is relied on. */
import { Inflate, strFromU8, zipSync } from "fflate";
import { LIMITS, megabytes } from "../limits";
import { UnreadableFile } from "../unreadable";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64 = 0xffffffff;
const STORED = 0;
/** Deflate packs about a thousand to one at most, so a step overshoots the limit by no more than 8 MB. */
const STEP = 8192;

interface Entry {
  name: string;
  method: number;
  checksum: number;
  packed: Uint8Array;
}

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

export const damaged = () => new UnreadableFile("the workbook is damaged or cut short: save it again as .xlsx");

/** Some writers keep even small sizes and offsets in the 64-bit extra field, in a fixed order. */
function widened(view: DataView, from: number, to: number, fields: number[]): number[] {
  for (let at = from; at < to; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    let next = at - 4;
    return fields.map((field) => (field === ZIP64 ? Number(view.getBigUint64((next += 8), true)) : field));
  }
  return fields;
}

function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16);
  if (at === ZIP64) at = long(long(end - 12) + 48);
  const entries: Entry[] = [];
  while (long(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + short(at + 28);
    const [, size, header] = widened(
      view,
      extra,
      extra + short(at + 30),
      [24, 20, 42].map((field) => long(at + field)),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, extra)).replaceAll("\\", "/"),
      method: short(at + 10),
      checksum: long(at + 16),
      packed: bytes.subarray(start, start + size),
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  // Entries that share their bytes would multiply the work.
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length) throw damaged();
  return entries;
}

function unpack({ method, packed }: Entry, room: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const keep = (chunk: Uint8Array) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size > room)
      throw new UnreadableFile(
        `the workbook unpacks to more than ${megabytes(LIMITS.unpackedBytes)}, which is the limit`,
      );
  };
  if (method === STORED) keep(packed);
  else {
    const inflate = new Inflate(keep);
    for (let at = 0; at < packed.length; at += STEP)
      inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The wanted parts, and the same as a zip file with no compression, which is safe to give to another reader. */
export function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean) {
  try {
    const entries = entriesOf(bytes).filter(({ name }) => isWanted(name));
    const parts = new Map<string, Uint8Array>();
    let room = LIMITS.unpackedBytes;
    for (const entry of entries) {
      const part = unpack(entry, room);
      room -= part.length;
      parts.set(entry.name, part);
    }
    const stored = zipSync(Object.fromEntries(parts), { level: 0 });
    const checksums = new Map(entriesOf(stored).map(({ name, checksum }) => [name, checksum]));
    if (entries.some(({ name, checksum }) => checksums.get(name) !== checksum)) throw damaged();
    return { parts, stored };
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damaged();
  }
}
