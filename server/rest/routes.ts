import { accountRoutes } from "./account";
import { projectRoutes } from "./projects";
import { revisionRoutes } from "./revisions";
import { runRoutes } from "./runs";

export const ROUTES = [...accountRoutes, ...projectRoutes, ...revisionRoutes, ...runRoutes];
