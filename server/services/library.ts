import { formatModel, readJson } from "@fixity/model";
import type { ProjectAccess, TeamAccess } from "../access/policy";
import { db } from "../db/client";
import type { LibraryItem, LibraryKind } from "../db/generated/client";
import { notFound, Refusal } from "../refusal";
import { record } from "./audit";
import { checkedModel, type CheckedModel } from "./checked-model";
import { portableParts, withParts, type Parts } from "./library-parts";
import { newestFirst, type Paged } from "./page";
import { storedDocument } from "./revisions";
import { idOf, nameOnly } from "./rows";
import { latestNumber, saveRevision } from "./saving";

const described = <Item extends LibraryItem>(item: Item) => ({ ...item, parts: JSON.parse(item.text) as Parts });

export async function listLibrary({ teamId }: TeamAccess, { page, kind }: Paged & { kind?: LibraryKind }) {
  const items = await db().libraryItem.findMany({
    ...newestFirst({ teamId, kind }, page),
    include: { author: nameOnly },
  });
  return items.map(described);
}

export function addToLibrary(
  access: TeamAccess<"create">,
  { model, kind, id, name = id }: { model: CheckedModel; kind: LibraryKind; id: string; name?: string },
) {
  const text = JSON.stringify(portableParts(readJson(model.text).value, { kind, id, name }));
  return db().$transaction(async (transaction) => {
    const [item] = await transaction.libraryItem.createManyAndReturn({
      data: { teamId: access.teamId, authorId: access.userId, kind, name, text },
      skipDuplicates: true,
      include: { author: nameOnly },
    });
    if (!item) throw new Refusal("conflict", `The library already has a ${kind} “${name}”.`);
    await record(transaction, access, "library.added", `added the ${kind} “${name}” to the library`);
    return described(item);
  });
}

async function findItem(teamId: string, itemId: string) {
  const item = await db().libraryItem.findFirst({ where: { teamId, id: idOf("library entry", itemId) } });
  if (!item) throw notFound("library entry");
  return described(item);
}

export async function removeFromLibrary(access: TeamAccess<"create">, { itemId }: { itemId: string }): Promise<void> {
  const { id, kind, name } = await findItem(access.teamId, itemId);
  await db().$transaction(async (transaction) => {
    const { count } = await transaction.libraryItem.deleteMany({ where: { id } });
    if (count > 0)
      await record(transaction, access, "library.removed", `removed the ${kind} “${name}” from the library`);
  });
}

export async function takeFromLibrary(
  access: { project: ProjectAccess<"edit">; team: TeamAccess },
  input: { itemId: string; id?: string; base?: number },
) {
  const { kind, name, parts } = await findItem(access.team.teamId, input.itemId);
  const base = input.base ?? (await latestNumber(access.project));
  const document = withParts(await storedDocument(access.project, base), parts, { kind, name, id: input.id ?? name });
  const message = `Took the ${kind} “${name}” from the library`;
  return saveRevision(access.project, { model: checkedModel(formatModel(document)), base, message });
}
