/** Turns a drawing on the page into a file that stands alone, with its title and its legend. */
import { download } from "../_lib/download";

const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
];
const STYLES = [...PAINT, "stroke-linejoin", "opacity", "paint-order", "text-anchor", "dominant-baseline"];
const FONT = ["font-family", "font-size", "font-weight"];
const HEADING = 34;
const PNG_SCALE = 2;

/** Through the DOM, so that a user's text can only ever be text. */
function make(name: string, attributes: Record<string, string | number>, text?: string) {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  // XML has no way to write control characters.
  if (text !== undefined) element.textContent = text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
  return element;
}

const stylesOf = (style: CSSStyleDeclaration, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));

function copyInk(source: Element): Element[] {
  const style = getComputedStyle(source);
  if (style.display === "none") return [];
  const geometry = ["d", "x", "y", "cx", "cy", "r"].flatMap((key) => {
    const value = source.getAttribute(key);
    return value === null ? [] : [[key, value]];
  });
  const isText = source.localName === "text";
  const styles = stylesOf(style, isText ? [...STYLES, ...FONT] : STYLES);
  // A shape is only faint while its motion plays, and a file does not move.
  if (source.matches('[data-swinging]:not([data-faded]) [data-pen="shape"]')) styles.opacity = "1";
  const copy = make(
    source.localName,
    { ...Object.fromEntries(geometry), ...styles },
    isText ? source.textContent : undefined,
  );
  copy.append(...[...source.children].flatMap(copyInk));
  return [copy];
}

/** One `text` for each line that the page has broken the words into. */
function copyWords(node: Node, parent: Element, origin: DOMRect): Element[] {
  const lines = new Map<number, { left: number; text: string }>();
  const range = document.createRange();
  for (const { 0: word, index } of (node.textContent ?? "").matchAll(/\S+\s*/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    const { left, top, height } = range.getBoundingClientRect();
    const line = lines.get(top + height / 2) ?? { left, text: "" };
    lines.set(top + height / 2, { ...line, text: line.text + word });
  }
  const style = getComputedStyle(parent);
  const look = { ...stylesOf(style, FONT), fill: style.color, "dominant-baseline": "central" };
  return Array.from(lines, ([y, { left, text }]) =>
    make("text", { x: left - origin.x, y: y - origin.y, ...look }, text),
  );
}

function copy(source: Element, origin: DOMRect): Element[] {
  if (source.hasAttribute("data-passing")) return [];
  const { x, y, width, height } = source.getBoundingClientRect();
  const box = { x: x - origin.x, y: y - origin.y, width, height };
  if (source instanceof HTMLCanvasElement) return [make("image", { ...box, href: source.toDataURL() })];
  if (source instanceof SVGSVGElement) {
    const sheet = make("svg", { ...box, viewBox: source.getAttribute("viewBox") ?? `0 0 ${width} ${height}` });
    sheet.append(...[...source.children].flatMap(copyInk));
    return [sheet];
  }
  const fill = getComputedStyle(source).backgroundColor;
  const inside = [...source.childNodes].flatMap((node) =>
    node instanceof Element ? copy(node, origin) : node instanceof Text ? copyWords(node, source, origin) : [],
  );
  return fill === "rgba(0, 0, 0, 0)" ? inside : [make("rect", { ...box, fill }), ...inside];
}

function svgOf(figure: Element, heading: string) {
  const origin = figure.getBoundingClientRect();
  const [width, height] = [Math.round(origin.width), Math.round(origin.height) + HEADING];
  const style = getComputedStyle(figure);
  const svg = make("svg", { width, height, viewBox: `0 ${-HEADING} ${width} ${height}` });
  svg.append(
    make("title", {}, heading),
    make("rect", { y: -HEADING, width, height, fill: style.backgroundColor }),
    make("text", { x: 12, y: -12, ...stylesOf(style, FONT), "font-weight": 600, fill: style.color }, heading),
    ...copy(figure, origin),
  );
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function savePicture(figure: Element, heading: string, format: "png" | "svg") {
  const svg = svgOf(figure, heading);
  download(heading, format, format === "svg" ? svg : await pngOf(svg));
}
