import { OPERATIONS } from "../operations/table";
import { router } from "./procedures";

type Procedures<Group> = {
  [Name in keyof Group as Group[Name] extends { procedure: unknown } ? Name : never]: Group[Name] extends {
    procedure: infer Procedure;
  }
    ? Procedure
    : never;
};

const proceduresOf = (group: Record<string, { summary: string; procedure?: unknown }>) =>
  Object.fromEntries(Object.entries(group).flatMap(([name, { procedure }]) => (procedure ? [[name, procedure]] : [])));

export const appRouter = router(
  Object.fromEntries(Object.entries(OPERATIONS).map(([name, group]) => [name, proceduresOf(group)])) as {
    [Group in keyof typeof OPERATIONS]: Procedures<(typeof OPERATIONS)[Group]>;
  },
);

export type AppRouter = typeof appRouter;
