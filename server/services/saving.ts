import { mergeModels, type Clash } from "@fixity/history";
import { formatList, formatModel, readJson } from "@fixity/model";
import type { ProjectAccess } from "../access/policy";
import { db, type Transaction } from "../db/client";
import { Refusal } from "../refusal";
import { inTurn } from "../turns";
import { record } from "./audit";
import { checkedModel, type CheckedModel } from "./checked-model";
import { storedDocument, storedRevision } from "./revisions";
import { lockProject } from "./rows";

interface Save {
  model: CheckedModel;
  /** The revision that the change starts from. */
  base: number;
  message: string;
  restoredFrom?: number;
}

/** The latest model with the change in it too, or a refusal that says why there is none. */
async function merged(transaction: Transaction, access: ProjectAccess, { model, base }: Save, latest: number) {
  const refusal = (cause: string, clashes: Clash[] = []) => {
    const message = `This change starts from revision ${base}, but the latest is ${latest}${cause}. Nothing was saved.`;
    return new Refusal("conflict", message, [], { latest, clashes });
  };
  if (base > latest) throw refusal("");
  const theirs = await storedRevision(access, latest, transaction);
  const outcome = mergeModels({
    base: await storedDocument(access, base, transaction),
    mine: readJson(model.text).value,
    theirs: readJson(theirs.text).value,
  });
  if (!outcome.ok) {
    throw refusal(
      `, and they clash over ${formatList(outcome.clashes.map(({ subject }) => subject))}`,
      outcome.clashes,
    );
  }
  const both = checkedModel(formatModel(outcome.document));
  if (both.hash === theirs.hash) throw refusal(", which already holds all of it");
  // Where the others changed nothing, the author's own layout is kept.
  return both.hash === model.hash ? model : both;
}

/** Saves take turns under the project's lock, so each is merged into the one before it. */
function append(access: ProjectAccess<"edit">, save: Save) {
  const { projectId, userId } = access;
  const { base, message, restoredFrom } = save;
  return db().$transaction(async (transaction) => {
    const { latestRevision: parent } = await lockProject(transaction, projectId);
    const mergedFrom = base === parent ? undefined : base;
    const { text, hash } = mergedFrom ? await merged(transaction, access, save, parent) : save.model;
    const number = parent + 1;
    await transaction.revision.createMany({
      data: { projectId, number, parent, mergedFrom, restoredFrom, text, hash, message, authorId: userId },
    });
    await transaction.project.update({
      where: { id: projectId },
      data: { latestRevision: number, updatedAt: new Date() },
    });
    const origin = restoredFrom ? `, restoring revision ${restoredFrom}` : "";
    const merge = mergedFrom ? `, merged from revision ${mergedFrom}` : "";
    await record(transaction, access, "revision.saved", `saved revision ${number}${origin}${merge}`);
    return { revision: number, merged: mergedFrom !== undefined };
  });
}

/** Saves wait here and not at the lock, where a crowd of large ones would hold every connection to the database. */
export const saveRevision = (access: ProjectAccess<"edit">, save: Save) =>
  inTurn(access.projectId, () => append(access, save));

/** With `base`, what others saved since then is merged and not undone. */
export async function restoreRevision(
  access: ProjectAccess<"edit">,
  { revision, base }: { revision: number; base?: number },
) {
  const { text } = await storedRevision(access, revision);
  return saveRevision(access, {
    model: checkedModel(text),
    base: base ?? (await latestNumber(access)),
    message: `Restored revision ${revision}`,
    restoredFrom: revision,
  });
}

export const latestNumber = async ({ projectId }: ProjectAccess) =>
  (await db().project.findUniqueOrThrow({ where: { id: projectId } })).latestRevision;
