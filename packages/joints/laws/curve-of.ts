import type { JointCurve } from "@fixity/model";

export type CurveOf<Law extends JointCurve["law"]> = Extract<JointCurve, { law: Law }>;
