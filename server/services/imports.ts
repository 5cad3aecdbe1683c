import type { ImportNote, ImportOptions } from "@fixity/exchange";
import type { Units } from "@fixity/model";
import type { ProjectAccess, TeamAccess } from "../access/policy";
import { FileRefusal } from "../converter/file-refusal";
import { convertFor } from "../converter/waiting-line";
import { projectName } from "../inputs";
import { createProject } from "./projects";
import { storedRevision } from "./revisions";
import { latestNumber, saveRevision } from "./saving";

interface Upload extends Pick<ImportOptions, "decimal" | "table" | "plan" | "merge">, Partial<Units> {
  file: Uint8Array;
  fileName: string;
}

interface Consented extends Upload {
  consent: boolean;
}

const LONGEST_MESSAGE = 2000;

function read(access: TeamAccess<"create"> | ProjectAccess<"edit">, upload: Upload, into?: string) {
  const { file, fileName, decimal, table, plan, merge, length, force } = upload;
  const units = length || force ? { ...(length && { length }), ...(force && { force }) } : undefined;
  return convertFor(access, "readModel", { name: fileName, bytes: file, decimal, table, plan, merge, units, into });
}

/** The revision's message, which keeps what was left out. Refuses to go on where that needs a consent not given. */
function settle(
  { fileName, consent }: Consented,
  { notes, needsConsent }: { notes: ImportNote[]; needsConsent: boolean },
) {
  const imported = `Imported ${fileName || "a file"}`;
  if (!needsConsent) return imported;
  const lost = notes.filter(({ changesForces }) => changesForces);
  const words = lost.map(({ kind, message }) => `(${kind.replace("-", " ")}) ${message.replace(/\.$/, "")}`).join("; ");
  if (!consent) {
    const message = `The file was not imported. Give \`consent=true\` to accept what changes the forces: ${words}.`;
    throw new FileRefusal("conflict", message, { faults: [], notes: lost });
  }
  // The words quote the file, which may hold what Postgres cannot store.
  const letters = [...`${imported}, accepting what changes the forces: ${words}`.replace(/[\0\p{Surrogate}]/gu, "�")];
  return letters.length > LONGEST_MESSAGE ? `${letters.slice(0, LONGEST_MESSAGE - 1).join("")}…` : letters.join("");
}

const nameFor = (own: string | undefined, fileName: string) =>
  [own, fileName.replace(/\.\w+$/, "")].map((name) => projectName.safeParse(name).data).find(Boolean) ??
  "Imported model";

export async function previewNewProject(access: TeamAccess<"create">, upload: Upload) {
  const found = await read(access, upload);
  return { ...found, text: found.model.text, name: nameFor(found.name, upload.fileName) };
}

export async function importProject(access: TeamAccess<"create">, upload: Consented & { name?: string }) {
  const found = await previewNewProject(access, upload);
  const message = settle(upload, found);
  return { ...found, ...(await createProject(access, upload.name ?? found.name, found.model, message)) };
}

export async function previewRevision(access: ProjectAccess<"edit">, upload: Upload & { base?: number }) {
  const base = upload.base ?? (await latestNumber(access));
  const {
    changes = [],
    changeCount = 0,
    ...found
  } = await read(access, upload, (await storedRevision(access, base)).text);
  return { ...found, text: found.model.text, base, changes, changeCount };
}

export async function importRevision(access: ProjectAccess<"edit">, upload: Consented & { base?: number }) {
  const found = await previewRevision(access, upload);
  const message = settle(upload, found);
  return { ...found, ...(await saveRevision(access, { model: found.model, base: found.base, message })) };
}
