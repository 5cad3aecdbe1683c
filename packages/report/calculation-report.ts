import { buffer } from "node:stream/consumers";
import { formatList } from "@fixity/model";
import PDFDocument from "pdfkit";
import { chaptersOf, outcomeOf, scopeOf } from "./chapters/chapters";
import { coverFigure } from "./chapters/model";
import { checkLogo } from "./logo";
import {
  CannotReport,
  REPORT_CASES,
  REPORT_PAPERS,
  REPORT_SECTIONS,
  type ReportInput,
  type ReportOptions,
} from "./options";
import { drawBody } from "./pdf/body";
import { Canvas } from "./pdf/canvas";
import { contentsPages, drawContents } from "./pdf/contents";
import { drawCover } from "./pdf/cover";
import { Flow } from "./pdf/flow";
import { drawMargins } from "./pdf/margins";
import { fontPath } from "./pdf/typeface";
import { subjectOf } from "./subject";

const PAPERS = { A4: [595.28, 841.89], Letter: [612, 792] } satisfies Record<string, [number, number]>;

/** Throws `CannotReport`. It needs no run, so it can be asked first. */
export function checkReportOptions({
  sections = REPORT_SECTIONS,
  cases = "governing",
  paper = "A4",
  logo,
}: ReportOptions) {
  const choose = (noun: string, given: string, offered: readonly string[]) => {
    if (!offered.includes(given))
      throw new CannotReport(`There is no ${noun} "${given}". There are ${formatList(offered, 20)}.`);
  };
  if (sections.length === 0) throw new CannotReport("A report needs at least one section.");
  for (const section of sections) choose("section", section, REPORT_SECTIONS);
  choose("choice of cases", cases, REPORT_CASES);
  choose("paper", paper, REPORT_PAPERS);
  if (logo) checkLogo(logo);
  return { sections, isFull: cases === "all", paper, logo };
}

export async function calculationReport(input: ReportInput, options: ReportOptions = {}): Promise<Uint8Array> {
  const { sections, isFull, paper, logo } = checkReportOptions(options);
  const subject = subjectOf(input);
  const chapters = chaptersOf(subject, sections, isFull);
  const made = new Date(input.date);
  const pdf = new PDFDocument({
    ...{ autoFirstPage: false, bufferPages: true, pdfVersion: "1.7", lang: "en-GB", displayTitle: true },
    // Its own first font is not in a bundle, and has no Greek.
    font: fontPath("regular"),
    info: {
      ...{ Title: `${input.project}: calculation report`, Creator: `Fixity ${input.result.engine}` },
      ...(Number.isNaN(made.getTime()) ? {} : { CreationDate: made }),
    },
  });
  const flow = new Flow(new Canvas(pdf), PAPERS[paper]);

  // The cover and the contents are left empty until the rest is known, and the body starts on the page after them.
  const entries = chapters.reduce((count, { parts }) => count + 1 + parts.length, 0);
  for (let page = 0; page < 1 + contentsPages(flow, entries) + Math.min(1, entries); page++) flow.newPage();
  const headings = drawBody(flow, chapters, options.onProgress);
  drawContents(flow, headings, 1);
  drawMargins(flow, subject, headings);
  const cover = {
    scope: scopeOf(subject, sections, isFull),
    outcome: outcomeOf(subject),
    figure: coverFigure(subject.model),
    logo,
  };
  drawCover(flow, subject, cover);
  pdf.end();
  return buffer(pdf as unknown as AsyncIterable<Uint8Array>);
}
