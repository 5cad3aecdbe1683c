/** What a report is made from. This file loads no library, so the browser may import it. */
import type { ResultDocument } from "@fixity/engine";

/** In the order in which they are printed. One that has nothing to show is left out. */
export const SECTION_TITLES = {
  verdicts: "Verdicts",
  assumptions: "Assumptions and limits",
  model: "The model",
  frame: "Forces and stability",
  earthquake: "Vibration and earthquake",
  checks: "Member checks",
  joints: "Joints",
  fire: "Fire",
  walls: "Shear walls",
  studies: "Sizing and studies",
  materials: "Material list",
  warnings: "Warnings",
} as const;
export type ReportSection = keyof typeof SECTION_TITLES;
export const REPORT_SECTIONS = Object.keys(SECTION_TITLES) as [ReportSection, ...ReportSection[]];

export const REPORT_CASES = ["governing", "all"] as const;
export const REPORT_PAPERS = ["A4", "Letter"] as const;
export const LOGO_BYTES = 1_000_000;

export interface ReportOptions {
  /** All of them by default. */
  sections?: readonly ReportSection[];
  cases?: (typeof REPORT_CASES)[number];
  paper?: (typeof REPORT_PAPERS)[number];
  /** A PNG or a JPEG. */
  logo?: Uint8Array;
  onProgress?: (progress: { fraction: number; message: string }) => void;
}

export interface Approval {
  /** "approved" by default. */
  outcome?: "approved" | "changes-requested";
  by: string;
  date: string;
  /** The engine whose results were reviewed. */
  engine: string;
  message?: string;
}

export interface ReportInput {
  /** The model as written, and a run of it. */
  document: unknown;
  result: ResultDocument;
  project: string;
  revision?: number;
  /** SHA-256 of the model's canonical JSON. */
  hash: string;
  /** In ISO 8601. Only its day is printed. */
  date: string;
  author?: string;
  team?: string;
  approval?: Approval;
}

/** Something that was asked for cannot be made, and the message says why. */
export class CannotReport extends Error {}
