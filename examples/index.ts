import bracedFrameFire from "./braced-frame-fire.json";
import buildingChecks from "./building-checks.json";
import buildingOnBearings from "./building-on-bearings.json";
import collapseFrame from "./collapse-frame.json";
import fiveLevels from "./five-levels.json";
import frameSizing from "./frame-sizing.json";
import frameWithEndPlates from "./frame-with-end-plates.json";
import hotJoints from "./hot-joints.json";
import jointTypes from "./joint-types.json";
import lightSteelHouse from "./light-steel-house.json";
import portalPinned from "./portal-pinned.json";
import portalRigid from "./portal-rigid.json";
import portalSemiRigid from "./portal-semi-rigid.json";
import shearWalls from "./shear-walls.json";
import spaceFrame from "./space-frame.json";
import studyFixity from "./study-fixity.json";
import studyJointStiffness from "./study-joint-stiffness.json";
import studyTemperature from "./study-temperature.json";

export interface Example {
  id: string;
  name: string;
  description: string;
  document: unknown;
}

export const EXAMPLES: Example[] = Object.entries({
  "portal-pinned": portalPinned,
  "portal-semi-rigid": portalSemiRigid,
  "portal-rigid": portalRigid,
  "braced-frame-fire": bracedFrameFire,
  "space-frame": spaceFrame,
  "frame-with-end-plates": frameWithEndPlates,
  "joint-types": jointTypes,
  "collapse-frame": collapseFrame,
  "hot-joints": hotJoints,
  "shear-walls": shearWalls,
  "light-steel-house": lightSteelHouse,
  "building-checks": buildingChecks,
  "five-levels": fiveLevels,
  "study-fixity": studyFixity,
  "study-temperature": studyTemperature,
  "study-joint-stiffness": studyJointStiffness,
  "building-on-bearings": buildingOnBearings,
  "frame-sizing": frameSizing,
}).map(([id, document]) => ({ id, name: document.name, description: document.description, document }));
