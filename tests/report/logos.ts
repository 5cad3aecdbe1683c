import { deflateSync } from "node:zlib";

function crc(bytes: Buffer): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

const word = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

function chunk(name: string, data: Buffer) {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([word(data.length), body, word(crc(body))]);
}

/** Half-transparent grey. `rows` are the widths of the rows that are stored, which may be fewer than the header says. */
export function png(width: number, height: number, rows = Array(height).fill(width), interlace = 0): Buffer {
  const row = (pixels: number) => Buffer.concat([Buffer.of(0), Buffer.alloc(4 * pixels, 128)]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(8, 6, 0, 0, interlace)])),
    chunk("IDAT", deflateSync(Buffer.concat(rows.map(row)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** One grey block of 8 by 8: a flat quantisation table, a frame, two Huffman tables of one code, and the scan. */
export const jpeg = Buffer.from(
  `ffd8ffdb004300${"01".repeat(64)}ffc0000b080008000801011100` +
    ["00", "10"].map((table) => `ffc40014${table}01${"00".repeat(16)}`).join("") +
    "ffda0008010100003f003fffd9",
  "hex",
);
