/** Checks a logo whole, since pdfkit copies most of a picture unread and a broken one would spoil the file. */
import { inflateSync } from "node:zlib";
import { CannotReport, LOGO_BYTES } from "./options";

const MOST_PIXELS = 16_000_000;
const PNG_SIGNATURE = "89504e470d0a1a0a";
/** By PNG colour type: the samples in a pixel, and the bits that a sample may have. */
const PNG_COLOURS = new Map([
  [0, { samples: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { samples: 3, depths: [8, 16] }],
  [3, { samples: 1, depths: [1, 2, 4, 8] }],
  [4, { samples: 2, depths: [8, 16] }],
  [6, { samples: 4, depths: [8, 16] }],
]);

/** The passes of an interlaced PNG: the first column and row of each, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const refusal = (cause: string) => new CannotReport(`The logo ${cause}.`);
const damaged = () => refusal("is damaged or cut short. Save it again as a PNG or a JPEG");

function checkSize(width: number, height: number) {
  if (width * height === 0) throw damaged();
  if (width * height > MOST_PIXELS)
    throw refusal(`has ${width} × ${height} pixels, and may have ${MOST_PIXELS / 1e6} million at most`);
}

function chunksOf(png: Buffer): Map<string, Buffer[]> {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; !chunks.has("IEND");) {
    const end = at + 12 + (at + 12 <= png.length ? png.readUInt32BE(at) : 0);
    if (end > png.length) throw damaged();
    const name = png.toString("latin1", at + 4, at + 8);
    if (!chunks.has(name)) chunks.set(name, []);
    chunks.get(name)?.push(png.subarray(at + 8, end - 4));
    at = end;
  }
  return chunks;
}

function inflated(parts: Buffer[], size: number): Buffer {
  try {
    return inflateSync(Buffer.concat(parts), { maxOutputLength: size });
  } catch {
    throw damaged();
  }
}

function checkPng(png: Buffer) {
  const chunks = chunksOf(png);
  const header = chunks.get("IHDR")?.[0];
  if (header?.length !== 13) throw damaged();
  const [width, height, depth, colour] = [header.readUInt32BE(0), header.readUInt32BE(4), header[8], header[9]];
  checkSize(width, height);
  const kind = PNG_COLOURS.get(colour);
  if (!kind?.depths.includes(depth) || (colour === 3 && !chunks.has("PLTE"))) throw damaged();
  const isInterlaced = header[12] !== 0;
  // The decoder trips on a pass with no pixels, which only a tiny picture has.
  if (isInterlaced ? depth !== 8 || Math.min(width, height) < 8 : colour === 3 && depth < 8 && chunks.has("tRNS"))
    throw refusal("is a kind of PNG that cannot be embedded. Save it again in full colour, without interlacing");
  const strides = (isInterlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([x, y, across, down]): number[] => {
    const [columns, rows] = [Math.ceil((width - x) / across), Math.ceil((height - y) / down)];
    return Array(rows).fill(1 + Math.ceil((columns * kind.samples * depth) / 8));
  });
  const size = strides.reduce((sum, stride) => sum + stride, 0);
  const rows = inflated(chunks.get("IDAT") ?? [], size);
  if (rows.length !== size) throw damaged();
  // Each row starts with the number of its filter.
  for (let [row, at] = [0, 0]; at < size; at += strides[row++]) if (rows[at] > 4) throw damaged();
}

function checkJpeg(jpeg: Buffer) {
  let hasFrame = false;
  let at = 2;
  for (; jpeg[at + 1] !== 0xda; at += 2 + jpeg.readUInt16BE(at + 2)) {
    if (at + 10 > jpeg.length || jpeg[at] !== 0xff) throw damaged();
    if (![0xc0, 0xc1, 0xc2].includes(jpeg[at + 1])) continue;
    checkSize(jpeg.readUInt16BE(at + 7), jpeg.readUInt16BE(at + 5));
    hasFrame = jpeg[at + 4] === 8 && [1, 3, 4].includes(jpeg[at + 9]);
  }
  if (!hasFrame) throw refusal("is a kind of JPEG that a PDF cannot hold. Save it again as a PNG");
  if (!jpeg.includes(Buffer.from([0xff, 0xd9]), at)) throw damaged();
}

/** Goes by the content, not by a name. Throws `CannotReport`. */
export function checkLogo(bytes: Uint8Array): { mediaType: "image/png" | "image/jpeg" } {
  if (bytes.length > LOGO_BYTES) throw refusal(`is larger than ${LOGO_BYTES / 1e6} MB`);
  const data = Buffer.from(bytes);
  const start = data.toString("hex", 0, 8);
  if (start === PNG_SIGNATURE) checkPng(data);
  else if (start.startsWith("ffd8ff")) checkJpeg(data);
  else throw refusal("is not a PNG or a JPEG");
  return { mediaType: start === PNG_SIGNATURE ? "image/png" : "image/jpeg" };
}
