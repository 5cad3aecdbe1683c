import type { Locator } from "playwright-core";

/** The corners of each stroke of one pen, in pixels, with y down. */
export async function strokes(figure: Locator, pen: string) {
  const paths = await figure
    .locator(`[role=img] [data-pen="${pen}"]`)
    .evaluateAll((found) => found.map((path) => path.getAttribute("d")));
  return paths
    .join("")
    .split("M")
    .slice(1)
    .map((stroke) =>
      stroke.split("L").map((pair) => {
        const [x, y] = pair.split(" ").map(parseFloat);
        return { x, y };
      }),
    );
}

export const labels = (figure: Locator, tone: string) => figure.locator(`text[data-tone="${tone}"]`).allTextContents();

/** A point of one straight stroke, in the window's pixels. */
export async function pointAlong(figure: Locator, pen: string, stroke: number, fraction: number) {
  await figure.scrollIntoViewIfNeeded();
  const [start, end] = (await strokes(figure, pen))[stroke];
  const { x, y } = await figure.evaluate((element) => element.getBoundingClientRect());
  return { x: x + start.x + fraction * (end.x - start.x), y: y + start.y + fraction * (end.y - start.y) };
}
