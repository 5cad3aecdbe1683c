/** Turns text into lines of glyphs that fit a width. */
import type { Style } from "./theme";
import { Typeface } from "./typeface";

export interface Run extends Partial<Style> {
  text: string;
  script?: "sub" | "super";
}
export type Text = string | Run[];

export interface Span {
  typeface: Typeface;
  text: string;
  size: number;
  rise: number;
  colour: string | undefined;
  width: number;
}

export interface Line {
  spans: Span[];
  width: number;
}

const SCRIPTS = { size: 0.74, sub: -0.18, super: 0.36 };
const PLAIN = /^[ -~]*$/;
const lineOf = (spans: Span[]): Line => ({ spans, width: spans.reduce((sum, { width }) => sum + width, 0) });
export const textOf = ({ spans }: Line) => spans.map(({ text }) => text).join("");
const cut = (span: Span, text: string): Span => ({ ...span, text, width: span.size * span.typeface.widthOf(text) });

function trimmed(spans: Span[]): Line {
  const last = spans.at(-1);
  return lineOf(last?.text.endsWith(" ") ? spans.with(-1, cut(last, last.text.trimEnd())) : spans);
}

/** Each ends in its space. A symbol and its subscript are one word, and so are a number and its % or °C. */
function wordsOf({ spans }: Line): Span[][] {
  const words: Span[][] = [[]];
  for (const span of spans)
    for (const text of span.text.split(/(?<= )(?!%|°C)/)) {
      words[words.length - 1].push(cut(span, text));
      if (text.endsWith(" ")) words.push([]);
    }
  return words;
}

const lettersOf = (word: Span[]) =>
  word.flatMap((span) => (span.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).map((letter) => [cut(span, letter)]));

function append(spans: Span[], span: Span) {
  const last = spans.at(-1);
  const isAlike =
    last?.typeface === span.typeface &&
    last.size === span.size &&
    last.rise === span.rise &&
    last.colour === span.colour;
  if (isAlike) spans[spans.length - 1] = { ...last, text: last.text + span.text, width: last.width + span.width };
  else spans.push(span);
}

export class Typesetter {
  /** Characters that the fonts lack, which were printed as their code points. */
  readonly missing = new Set<string>();
  private readonly faces;

  constructor(pdf: PDFKit.PDFDocument) {
    const [regular, bold, italic] = (["regular", "bold", "italic"] as const).map((face) => new Typeface(pdf, face));
    this.faces = { regular, bold, italic };
  }

  /** What will be printed for this text: never an empty box in place of a character. */
  printable(text: string): string {
    if (PLAIN.test(text)) return text;
    const spaced = text.normalize("NFC").replace(/[\t\n\r\u2028\u2029]+/g, " ");
    return spaced.replace(/[^ -~]/gu, (character) => {
      if (!/\p{C}/u.test(character) && this.faces.regular.has(character)) return character;
      this.missing.add(character);
      return `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
    });
  }

  line(text: Text, style: Style): Line {
    const runs: Run[] = typeof text === "string" ? [{ text }] : text;
    return lineOf(
      runs.map(({ text: given, script, size: full = style.size, face = style.face, colour = style.colour }) => {
        const own = this.printable(given);
        const wanted = this.faces[face ?? "regular"];
        const typeface = PLAIN.test(own) || [...own].every((each) => wanted.has(each)) ? wanted : this.faces.regular;
        const [size, rise] = script ? [SCRIPTS.size * full, SCRIPTS[script] * full] : [full, 0];
        return { typeface, text: own, size, rise, colour, width: size * typeface.widthOf(own) };
      }),
    );
  }

  /** The least width in which no word is broken. */
  longestWord(line: Line): number {
    return wordsOf(line).reduce((most, word) => Math.max(most, trimmed(word).width), 0);
  }

  /** Breaks at spaces, and inside a word only if it is wider than a line. */
  wrap(whole: Line, width: number): Line[] {
    const room = width + 1e-6;
    if (whole.width <= room) return [whole];
    const lines: Span[][] = [[]];
    let taken = 0;
    for (const word of wordsOf(whole).flatMap((own) => (trimmed(own).width > room ? lettersOf(own) : [own]))) {
      const needed = trimmed(word).width;
      if (taken > 0 && needed > 0 && taken + needed > room) {
        lines.push([]);
        taken = 0;
      }
      for (const span of word) {
        append(lines[lines.length - 1], span);
        taken += span.width;
      }
    }
    return lines.map(trimmed);
  }

  lines(text: Text, style: Style, width: number): Line[] {
    return this.wrap(this.line(text, style), width);
  }

  /** One line, which ends in an ellipsis if the text is too long. */
  shortened(text: Text, style: Style, width: number): Line {
    const whole = this.line(text, style);
    if (whole.width <= width) return whole;
    const ellipsis = this.line("…", style);
    const spans: Span[] = [];
    let taken = ellipsis.width;
    for (const [letter] of lettersOf(whole.spans)) if ((taken += letter.width) <= width) append(spans, letter);
    return lineOf([...spans, ...ellipsis.spans]);
  }

  /** The last of these lines is shortened if there would be more. */
  atMost(count: number, text: string, style: Style, width: number): Line[] {
    const lines = this.lines(text, style, width);
    if (lines.length <= count) return lines;
    return [
      ...lines.slice(0, count - 1),
      this.shortened(
        lines
          .slice(count - 1)
          .map(textOf)
          .join(" "),
        style,
        width,
      ),
    ];
  }
}
