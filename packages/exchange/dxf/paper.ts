/** A drawing that is being written. It is given metres, and saves them in its own unit. */
import { tidy } from "@fixity/editing";
import { LENGTH_UNITS, type Units, type Vector } from "@fixity/model";
import { DxfWriter, point3d, TextHorizontalAlignment, TextVerticalAlignment } from "@tarikjabiri/dxf";
import { UNIT_CODES } from "./drawing-units";

/** Of AutoCAD's colours, those that show on black and on white. */
const COLOURS = [7, 5, 1, 3, 6, 30, 4, 8];
const LONGEST_NAME = 255;

/** A line break would end the value, and "%%d" or "\U+00B0" would turn into a sign. */
const plainText = (text: string) =>
  text
    .replace(/[\p{Control}\u2028\u2029]/gu, " ")
    .replace(/%(?=%)|(?<=%)%/g, "%%%")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C")
    .replaceAll("^", "^ ");

export class Paper {
  private readonly writer = new DxfWriter();
  private readonly layers = new Map([["0", "0"]]);

  constructor(private readonly unit: Units["length"]) {
    this.writer.setUnits(UNIT_CODES[unit]);
  }

  size = (metres: number) => tidy(Math.round((metres / LENGTH_UNITS[this.unit]) * 1e9) / 1e9);

  private at = ([x, y, z]: Vector) => point3d(this.size(x), this.size(y), this.size(z));

  private on(wanted: string) {
    const name =
      wanted
        .replace(/[<>/\\":;?*|=,`\p{Control}\u2028\u2029]/gu, "_")
        .slice(0, LONGEST_NAME)
        .trim() || "0";
    const key = name.toUpperCase();
    if (!this.layers.has(key)) this.writer.addLayer(name, COLOURS[(this.layers.size - 1) % COLOURS.length]);
    const layerName = this.layers.get(key) ?? name;
    this.layers.set(key, layerName);
    return { layerName };
  }

  line(layer: string, from: Vector, to: Vector): void {
    this.writer.addLine(this.at(from), this.at(to), this.on(layer));
  }

  outline(layer: string, points: Vector[]): void {
    this.writer.addLWPolyline(
      points.map((point) => ({ point: this.at(point) })),
      { ...this.on(layer), flags: 1 },
    );
  }

  point(layer: string, point: Vector): void {
    const { x, y, z } = this.at(point);
    this.writer.addPoint(x, y, z, this.on(layer));
  }

  /** Centred on `middle`, and turned by `rotation` in degrees. */
  text(layer: string, middle: Vector, height: number, text: string, rotation = 0): void {
    this.writer.addText(this.at(middle), this.size(height), plainText(text), {
      ...{ ...this.on(layer), rotation, secondAlignmentPoint: this.at(middle) },
      ...{ horizontalAlignment: TextHorizontalAlignment.Center, verticalAlignment: TextVerticalAlignment.Middle },
    });
  }

  get saved(): string {
    return `${this.writer.stringify()}\n`;
  }
}
