/**
 * Measures and encodes text. pdfkit's own `text` lays every new word out afresh, which is too slow for tables of
 * numbers, so this one file reaches for its embedded fonts and sets characters from a cache.
 */
import { createRequire } from "node:module";
import type { Style } from "./theme";

type Face = NonNullable<Style["face"]>;

const FILES: Record<Face, string> = {
  regular: "DejaVuSansCondensed",
  bold: "DejaVuSansCondensed-Bold",
  italic: "DejaVuSerifCondensed-Italic",
};

/** Found through node_modules, so from a bundle too. */
export const fontPath = (face: Face) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${FILES[face]}.ttf`);

interface EmbeddedFont {
  id: string;
  font: { hasGlyphForCodePoint(codePoint: number): boolean };
  ref(): PDFKit.PDFKitReference;
  encode(text: string, features: string[]): [string[], { advanceWidth: number }[]];
}

interface Glyphs {
  hex: string;
  width: number;
}

const LEFTWARD = "[\\p{Script=Arabic}\\p{Script=Hebrew}]";
const HAS_LEFTWARD = new RegExp(LEFTWARD, "u");
/** From a letter that reads leftwards to the last one before a letter that does not, with a number that follows. */
const LEFTWARD_PHRASE = new RegExp(`(${LEFTWARD}(?:[^\\p{L}]*${LEFTWARD})*\\p{M}*(?: \\d+)?)`, "u");
const LEFTWARD_PIECE = /\p{Nd}+(?:[.,]\p{Nd}+)*|[\p{L}\p{M}]+|./gu;
const MIRRORED: Partial<Record<string, string>> = { "(": ")", ")": "(", "[": "]", "]": "[" };

export class Typeface {
  private readonly font: EmbeddedFont;
  private readonly known = new Map<string, Glyphs>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    face: Face,
  ) {
    this.font = (pdf.font(fontPath(face)) as unknown as { _font: EmbeddedFont })._font;
  }

  has(character: string): boolean {
    return this.font.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  /** Its name in the content of the page that is being drawn. */
  nameOnPage(): string {
    (this.pdf.page.fonts as Record<string, unknown>)[this.font.id] ??= this.font.ref();
    return this.font.id;
  }

  /** For a size of 1. */
  widthOf(text: string): number {
    let width = 0;
    for (const piece of piecesOf(text)) width += (this.known.get(piece) ?? this.shape(piece)).width;
    return width;
  }

  encode(text: string): string {
    let hex = "";
    for (const piece of piecesOf(text)) hex += (this.known.get(piece) ?? this.shape(piece)).hex;
    return hex;
  }

  private shape(piece: string): Glyphs {
    const [codes, positions] = this.font.encode(piece, []);
    const glyphs = { hex: codes.join(""), width: positions.reduce((sum, own) => sum + own.advanceWidth, 0) / 1000 };
    this.known.set(piece, glyphs);
    return glyphs;
  }
}

/** From left to right. A word that reads leftwards stays whole, so that its letters join. */
function piecesOf(text: string): Iterable<string> {
  if (!HAS_LEFTWARD.test(text)) return text;
  return text
    .split(LEFTWARD_PHRASE)
    .flatMap((part, index) =>
      index % 2 === 0
        ? [...part]
        : (part.match(LEFTWARD_PIECE) ?? [])
            .reverse()
            .flatMap((piece) => (/^\p{L}/u.test(piece) ? [piece] : [...(MIRRORED[piece] ?? piece)])),
    );
}
