/** Reads a PDF back with pdf.js, which shares no code with what wrote it. */
import { getDocumentProxy, getResolvedPDFJS } from "unpdf";

// pdf.js needs these, and Node 20 lacks them.
if (!("Iterator" in globalThis)) {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  Object.assign(globalThis, { Iterator: { prototype } });
  for (const name of ["filter", "find", "some"])
    prototype[name] = function (test) {
      return [...this][name](test);
    };
}
Math.sumPrecise ??= (values) => [...values].reduce((sum, value) => sum + value, 0);
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  const bytes = new Uint8Array(length);
  bytes.set(new Uint8Array(this).subarray(0, length));
  return bytes.buffer;
};

/** From the page's bottom left corner. */
export type Extent = { left: number; right: number; bottom: number; top: number; text?: string };
type Matrix = number[];

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix) => [
  ...[a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j],
  ...[a * k + c * l + e, b * k + d * l + f],
];

function extentOf([a, b, c, d, e, f]: Matrix, [x0, y0, x1, y1]: number[]): Extent {
  const xs = [a * x0 + c * y0 + e, a * x1 + c * y1 + e];
  const ys = [b * x0 + d * y0 + f, b * x1 + d * y1 + f];
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** Lines break and scripts stand apart wherever they must, so text is compared without its spaces. */
export const squeezed = (text: string) => text.replace(/\s/g, "");

export async function readPdf(bytes: Uint8Array) {
  const [pdf, { OPS }] = [await getDocumentProxy(new Uint8Array(bytes)), await getResolvedPDFJS()];
  const readPage = async (_: unknown, index: number) => {
    const page = await pdf.getPage(index + 1);
    const items = (await page.getTextContent({ disableNormalization: true })).items.filter((item) => "str" in item);
    const words = items
      .filter(({ str }) => str.trim())
      .map(({ str, transform, width, height }): Extent => {
        const size = Math.hypot(transform[0], transform[1]);
        const unit = transform.map((value, place) => (place < 4 ? value / size : value));
        return { ...extentOf(unit, [0, 0, width, 0.7 * height]), text: str };
      });
    async function shapes() {
      const { fnArray, argsArray } = await page.getOperatorList();
      const [stack, found]: [Matrix[], Extent[]] = [[[1, 0, 0, 1, 0, 0]], []];
      fnArray.forEach((operator, at) => {
        if (operator === OPS.save) stack.unshift(stack[0]);
        if (operator === OPS.restore) stack.shift();
        if (operator === OPS.transform) stack[0] = times(stack[0], argsArray[at]);
        if (operator === OPS.constructPath) found.push(extentOf(stack[0], [...argsArray[at][2]]));
        if (operator === OPS.paintImageXObject) found.push({ ...extentOf(stack[0], [0, 0, 1, 1]), text: "picture" });
      });
      return found;
    }
    const spaced = items.map(({ str, hasEOL }) => str + (hasEOL ? "\n" : "")).join("");
    return { size: page.view.slice(2), words, shapes, spaced, text: squeezed(spaced) };
  };
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, readPage));
  return {
    pdf,
    pages,
    text: pages.map(({ text }) => text).join(""),
    spaced: pages.map(({ spaced }) => spaced).join("\n"),
  };
}
