/** The contents, with links, and the same as bookmarks. */
import type { Heading } from "./body";
import type { Flow } from "./flow";
import { COLOURS, MARGINS, STYLES } from "./theme";

const [TITLE, STEP] = [36, 15];

const perPage = (flow: Flow) => Math.floor((flow.bottom - MARGINS.top - TITLE) / STEP);
export const contentsPages = (flow: Flow, headings: number) => Math.ceil(headings / perPage(flow));

function drawEntry(flow: Flow, { number, title, isChapter, page }: Heading, y: number) {
  const { canvas, left, width } = flow;
  const style = isChapter ? STYLES.title : STYLES.body;
  const [numberAt, titleAt] = isChapter ? [left, left + 20] : [left + 20, left + 52];
  const line = canvas.type.shortened(title, style, left + width - titleAt - 44);
  canvas.write(canvas.type.line(number, { ...style, colour: COLOURS.accent }), [numberAt, y]);
  canvas.write(line, [titleAt, y]);
  canvas.path(`M${left + width - 28} ${y}H${titleAt + line.width + 5}`, {
    stroke: COLOURS.ghost,
    width: 0.6,
    dash: [0.1, 3],
  });
  canvas.write(canvas.type.line(String(page + 1), style), [left + width, y], "end");
  canvas.pdf.goTo(left, y - 10, width, STEP - 1, number);
}

export function drawContents(flow: Flow, headings: Heading[], firstPage: number) {
  const { canvas, left, width } = flow;
  headings.forEach((heading, index) => {
    const place = index % perPage(flow);
    if (place === 0) {
      flow.resume(firstPage + index / perPage(flow));
      canvas.write(canvas.type.line("Contents", STYLES.chapter), [left, MARGINS.top + 18]);
      canvas.rule(left, MARGINS.top + 25, width, COLOURS.accent, 0.8);
    }
    drawEntry(flow, heading, MARGINS.top + TITLE + place * STEP + 10);
  });
  let chapter = canvas.pdf.outline;
  for (const { number, title, isChapter, page, y } of headings) {
    flow.resume(page);
    canvas.pdf.addNamedDestination(number, "XYZ", 0, y - 10, null);
    const bookmark = (isChapter ? canvas.pdf.outline : chapter).addItem(`${number} ${title}`);
    if (isChapter) chapter = bookmark;
  }
}
