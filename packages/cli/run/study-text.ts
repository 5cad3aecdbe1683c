import type { StudyResult } from "@fixity/engine";
import type { Units } from "@fixity/model";

export const studyLines: (result: StudyResult, units: Units) => string[] = () => [];
