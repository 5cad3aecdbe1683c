/** Sets the chapters, and notes the page that each heading falls on. */
import type { Block, Chapter, Part } from "../blocks";
import type { ReportOptions } from "../options";
import { drawFacts } from "./facts";
import { drawFigures } from "./figures";
import type { Flow } from "./flow";
import { drawNotice } from "./notice";
import { withGreekSymbols } from "./symbols";
import { drawTable } from "./table";
import { COLOURS, STYLES } from "./theme";
import { drawWorking } from "./working";

export interface Heading {
  number: string;
  title: string;
  isChapter: boolean;
  page: number;
  y: number;
}

const INDENT = { chapter: 26, part: 32, item: 10 };
/** A heading does not stand with less room than this under it. */
const ROOM = { chapter: 290, part: 220, beforeFigure: 370 };

function roomFor({ blocks, parts }: Part & Partial<Chapter>): number {
  const first = blocks.at(0) ?? parts?.at(0)?.blocks.at(0);
  return first && "figures" in first ? ROOM.beforeFigure : parts ? ROOM.chapter : ROOM.part;
}

function drawItems(flow: Flow, title: string, items: string[]) {
  const { type } = flow.canvas;
  const [style, width] = [{ size: 8.4 }, flow.width - INDENT.item];
  flow.row({ ...flow.across(title, STYLES.title, 1.5), keepsWith: 40 });
  for (const item of items) {
    const cells = [
      { x: 1, width: INDENT.item, lines: [type.line("•", { ...style, colour: COLOURS.muted })] },
      { x: INDENT.item, width, lines: type.lines(withGreekSymbols(item), style, width) },
    ];
    flow.row({ cells, size: style.size, padding: 1.2 });
  }
  flow.skip(9);
}

function drawHeading(flow: Flow, number: string, title: string, isChapter: boolean): Heading {
  const { canvas, left, width } = flow;
  const [style, indent] = isChapter ? [STYLES.chapter, INDENT.chapter] : [STYLES.section, INDENT.part];

  const heading = { number, title, isChapter, page: flow.page, y: flow.y };
  const counter = canvas.type.line(number, { ...style, colour: COLOURS.accent });
  const x = Math.max(indent, counter.width + 7);
  flow.row({
    cells: [
      { x: 0, width: x, lines: [counter] },
      { x, width: width - x, lines: canvas.type.lines(title, style, width - x) },
    ],
    ...{ size: style.size, padding: 2 },
    behind: (y, height) => isChapter && canvas.rule(left, y + height, width, COLOURS.accent, 0.8),
  });
  flow.skip(isChapter ? 9 : 4);
  return heading;
}

export function drawBody(flow: Flow, chapters: Chapter[], onProgress: ReportOptions["onProgress"]): Heading[] {
  const count = chapters.flatMap((chapter) => [chapter, ...chapter.parts]).flatMap(({ blocks }) => blocks).length;
  let [figures, done] = [0, 0];

  function draw(block: Block) {
    if ("paragraph" in block || "note" in block) {
      flow.row("note" in block ? flow.across(block.note, STYLES.note) : flow.across(block.paragraph, STYLES.body));
      flow.skip(8);
    } else if ("items" in block) drawItems(flow, block.title, block.items);
    else if ("notice" in block) drawNotice(flow, block.notice);
    else if ("facts" in block) drawFacts(flow, block.facts);
    else if ("table" in block) drawTable(flow, block.table);
    else if ("working" in block) drawWorking(flow, block.working);
    else {
      drawFigures(flow, block.figures, figures + 1);
      figures += block.figures.length;
    }
    done++;
  }

  return chapters.flatMap((chapter, index) =>
    [chapter, ...chapter.parts].map((part, place) => {
      const { title, blocks } = part;
      onProgress?.({ fraction: done / count, message: chapter.title });
      flow.skip(place ? 6 : 18);
      // The room that a chapter's heading asks for is for its first part too.
      if (place !== 1 || chapter.blocks.length > 0) flow.need(roomFor(part));
      const heading = drawHeading(flow, place ? `${index + 1}.${place}` : `${index + 1}`, title, place === 0);
      blocks.forEach(draw);
      return heading;
    }),
  );
}
