import type { Channel } from "@fixity/model";

/** In metres: along the wall from its left end, and up from its foot. */
export type WallPoint = [number, number];

/** On its centre line, which for chords and tracks is the wall's outline. It runs to the right, or upwards. */
export interface FramingMember {
  role: "track" | "chord" | "jamb" | "stud" | "short-stud" | "header" | "sill" | "blocking";
  from: WallPoint;
  to: WallPoint;
  section: Channel;
  /** Side by side. */
  channels: number;
}

/** An end of `member`, screwed to the member `onto`. */
export interface FramingJoint {
  at: WallPoint;
  member: number;
  onto: number;
  screws: number;
}

export interface WallSheet {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

interface Placed {
  /** Where it is driven, in from the sheet's edge. */
  at: WallPoint;
  /** The same screw on its member's centre line, or on its seam. */
  onLine: WallPoint;
  sheet: number;
}

export type WallScrew =
  | (Placed & { connection: "sheet"; member: number; isEdge: boolean })
  | (Placed & { connection: "seam"; otherSheet: number });

/** Members 0 and 1 are the bottom and top tracks. Sheets and screws are those of one face; a second face repeats them. */
export interface WallLayout {
  members: FramingMember[];
  joints: FramingJoint[];
  sheets: WallSheet[];
  screws: WallScrew[];
}
