import { formatList, hasOneWayParts } from "@fixity/model";
import type { Load } from "@fixity/model";
import { contactsInState, firstOrder } from "./buckling/reference";
import { AnalysisFailure, attempt } from "./failure";
import { prepareStructure } from "./structure";
import type { Structure } from "./structure";
import { forVibration, halfStrutWarnings } from "./variants";

/** The linear frame that vibrates. Supports that can open stay as the weight of the mass leaves them. */
export function vibratingFrame(given: Structure, weight: readonly Load[], tick: () => void): Structure {
  const { model } = given;
  // Its factorisation has the joints on their hogging side already.
  if (!hasOneWayParts(model)) return { ...given, model: forVibration(model) };
  const hasContacts = [...model.supports.values()].flat().some(({ kind }) => kind === "contact");
  const contacts = hasContacts ? contactsInState(model, firstOrder(given, weight, tick)) : undefined;
  const structure = attempt(() => prepareStructure(forVibration(contacts?.model ?? model)));
  if (structure instanceof AnalysisFailure)
    throw contacts?.open.length ? structure.reworded(`With ${formatList(contacts.open)} open, `) : structure;
  return {
    ...structure,
    warnings: [...structure.warnings, ...halfStrutWarnings(model), ...(contacts?.warnings ?? [])],
  };
}
