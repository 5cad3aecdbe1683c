/** Puts marks on the present page. Points run right and down from its top left corner. */
import { COLOURS, type Style } from "./theme";
import { Typesetter, type Line, type Text } from "./typesetter";

export type Point = [x: number, y: number];
export type Align = "start" | "middle" | "end";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Ink {
  stroke?: string;
  fill?: string;
  width?: number;
  dash?: number[];
  /** Of the stroke and the fill alike. */
  opacity?: number;
  isSquare?: boolean;
}

const SHARE_BEFORE: Record<Align, number> = { start: 0, middle: 0.5, end: 1 };
/** From the middle of a capital down to the baseline, for a size of 1. */
const HALF_CAPITAL = 0.365;

const short = (value: number) => Math.round(value * 100) / 100;
const colours = new Map<string, string>();

function rgb(colour: string): string {
  const known = colours.get(colour);
  if (known) return known;
  const parts = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(" ");
  colours.set(colour, parts);
  return parts;
}

export const polyline = (points: readonly (readonly number[])[]) =>
  `M${points.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}`;

export const rectangle = ({ x, y, width, height }: Box) =>
  `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}Z`;

export const circle = ([x, y]: Point, radius: number) =>
  `M${short(x - radius)} ${short(y)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;

export class Canvas {
  readonly type: Typesetter;

  constructor(readonly pdf: PDFKit.PDFDocument) {
    this.type = new Typesetter(pdf);
  }

  /** `y` is the baseline. Upright text reads from the bottom up. */
  write({ spans, width }: Line, [x, y]: Point, align: Align = "start", isUpright = false) {
    if (width === 0) return;
    const back = SHARE_BEFORE[align] * width;
    const matrix = isUpright ? `0 -1 -1 0 ${short(x)} ${short(y + back)}` : `1 0 0 -1 ${short(x - back)} ${short(y)}`;
    const shown = spans.map(
      ({ typeface, text, size, rise, colour = COLOURS.ink }) =>
        `/${typeface.nameOnPage()} ${short(size)} Tf ${short(rise)} Ts ${rgb(colour)} rg <${typeface.encode(text)}> Tj`,
    );
    this.pdf.addContent(`BT ${matrix} Tm ${shown.join(" ")} ET`);
  }

  /** One line, whose middle is at the point's height. */
  label(text: Text, style: Style, [x, y]: Point, align: Align = "start", isUpright = false) {
    const drop = HALF_CAPITAL * style.size;
    this.write(this.type.line(text, style), isUpright ? [x + drop, y] : [x, y + drop], align, isUpright);
  }

  fill({ x, y, width, height }: Box, colour: string) {
    this.pdf.addContent(`${rgb(colour)} rg ${[x, y, width, height].map(short).join(" ")} re f`);
  }

  rule(x: number, y: number, width: number, colour: string = COLOURS.line, weight = 0.5) {
    this.fill({ x, y: y - weight / 2, width, height: weight }, colour);
  }

  /** From the text of an SVG path. */
  path(d: string, { stroke, fill, width = 1, dash, opacity, isSquare }: Ink) {
    if (!d) return;
    const { pdf } = this;
    pdf.save().lineWidth(width).lineJoin("round");
    pdf.lineCap(isSquare ? "butt" : "round");
    if (dash) pdf.addContent(`[${dash.join(" ")}] 0 d`);
    if (opacity !== undefined) pdf.opacity(opacity);
    pdf.addContent([fill ? `${rgb(fill)} rg` : "", stroke ? `${rgb(stroke)} RG` : ""].join(" "));
    pdf.path(d).addContent(fill && stroke ? "B" : fill ? "f" : "S");
    pdf.restore();
  }

  /** Draws with the origin at a point, and so many points to a unit. */
  within([x, y]: Point, scale: number, draw: () => void) {
    this.pdf.save().transform(scale, 0, 0, scale, x, y);
    draw();
    this.pdf.restore();
  }
}
