import type { Vector } from "@fixity/model";
import { useEffect, useMemo, useRef, useState } from "react";
import { MOUSE, OrthographicCamera, TOUCH, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { amend, useAddress } from "../_project/address";
import { poseOf, readPose, viewFrom, writePose, type Pose } from "./pose";
import { step, type Point } from "@/packages/views/drawing/vector";
import { fitView, ORIENTATIONS, type OrientationName, type Size, type View } from "@/packages/views/drawing/view";

const CAMERA_DISTANCE = 1000;
const SETTLE_MILLISECONDS = 160;

function viewOf(camera: OrthographicCamera, target: Vector3): View {
  const axis = (x: number, y: number, z: number) => new Vector3(x, y, z).applyQuaternion(camera.quaternion).toArray();
  return {
    right: axis(1, 0, 0),
    up: axis(0, 1, 0),
    toward: axis(0, 0, 1),
    centre: target.toArray(),
    scale: camera.zoom,
    width: camera.right - camera.left,
    height: camera.top - camera.bottom,
  };
}

/** The frustum is in pixels, so that the camera's zoom is the view's scale. */
function aim(camera: OrthographicCamera, controls: OrbitControls, view: View) {
  Object.assign(camera, {
    left: -view.width / 2,
    right: view.width / 2,
    top: view.height / 2,
    bottom: -view.height / 2,
  });
  camera.zoom = view.scale;
  camera.position.fromArray(step(view.centre, view.toward, CAMERA_DISTANCE));
  camera.updateProjectionMatrix();
  controls.target.fromArray(view.centre);
  controls.update();
  camera.updateMatrixWorld();
}

interface Options {
  plane: boolean;
  facing: OrientationName;
  extent: Vector[];
  margin: Point;
  /** Leaves the left button to a tool. */
  sparesLeft: boolean;
  /** Keeps the pose in the address. */
  linked: boolean;
  /** With a key, the view is fitted only when the key changes or the reader asks. */
  fitKey?: string | number;
}

function buttonsFor(plane: boolean, sparesLeft: boolean): OrbitControls["mouseButtons"] {
  const main = plane ? MOUSE.PAN : MOUSE.ROTATE;
  return sparesLeft ? { MIDDLE: MOUSE.PAN, RIGHT: main } : { LEFT: main, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN };
}

/** Pan, zoom and orbit. The view keeps itself fitted until the reader pans or zooms it. */
export function useCamera(surface: HTMLElement | null, options: Options) {
  const { plane, facing, sparesLeft, linked, fitKey } = options;
  const [fitted, setFitted] = useState(options);
  const { extent, margin } = fitKey === undefined ? options : fitted;
  const { address } = useAddress();
  const [size, setSize] = useState<Size | null>(null);
  const [pose, setPose] = useState<Pose>(
    () => (linked && readPose(address.camera)) || { facing: ORIENTATIONS[facing] },
  );
  const [isMoving, setMoving] = useState(false);
  if (facing !== fitted.facing || fitKey !== fitted.fitKey) {
    setFitted(options);
    setPose({ facing: facing === fitted.facing ? pose.facing : ORIENTATIONS[facing] });
  }
  const view = useMemo(
    () => size && viewFrom(plane ? { ...pose, facing: ORIENTATIONS.XZ } : pose, size, extent, margin),
    [size, pose, extent, plane, margin],
  );
  const rig = useRef<{ controls: OrbitControls; follow: (view: View) => void }>(null);

  useEffect(() => {
    if (!surface) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width && contentRect.height) setSize({ width: contentRect.width, height: contentRect.height });
    });
    observer.observe(surface);
    return () => observer.disconnect();
  }, [surface]);

  useEffect(() => {
    if (!surface) return;
    const camera = new OrthographicCamera();
    camera.up.set(0, 0, 1);
    const controls = new OrbitControls(camera, surface);
    Object.assign(controls, { zoomToCursor: true, enableRotate: !plane, minZoom: 0.01, maxZoom: 1e5, zoomSpeed: 2 });
    controls.touches = { ONE: plane ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN };
    Object.assign(controls, { keyPanSpeed: 24, keyRotateSpeed: 8 });
    controls.listenToKeyEvents(surface);
    let isFollowing = false;
    let settling: number | undefined;
    controls.addEventListener("change", () => {
      if (isFollowing) return;
      // A renderer would do this. The controls pan and zoom by the camera's matrix.
      camera.updateMatrixWorld();
      setPose(poseOf(viewOf(camera, controls.target)));
      setMoving(true);
      window.clearTimeout(settling);
      settling = window.setTimeout(() => setMoving(false), SETTLE_MILLISECONDS);
    });
    const follow = (next: View) => {
      isFollowing = true;
      aim(camera, controls, next);
      isFollowing = false;
    };
    rig.current = { controls, follow };
    return () => {
      window.clearTimeout(settling);
      controls.dispose();
    };
  }, [surface, plane]);

  useEffect(() => {
    if (rig.current) rig.current.controls.mouseButtons = buttonsFor(plane, sparesLeft);
  }, [surface, plane, sparesLeft]);

  useEffect(() => {
    if (view && !isMoving) rig.current?.follow(view);
  }, [view, isMoving, plane]);

  const isAtRest = !pose.aim && pose.facing === ORIENTATIONS[facing];
  const written = size && !isMoving && linked ? (isAtRest ? undefined : writePose(pose, size)) : null;
  useEffect(() => {
    if (written !== null && written !== (new URLSearchParams(location.search).get("camera") ?? undefined))
      amend({ camera: written });
  }, [written]);

  const steer = (change: (view: View) => View) => view && setPose(poseOf(change(view)));
  return {
    view,
    isMoving,
    fit(towards = pose.facing) {
      setFitted(options);
      setPose({ facing: towards });
    },
    zoom: (factor: number) => steer((now) => ({ ...now, scale: now.scale * factor })),
    /** Centres on some points, with at least `around` metres on show. */
    lookAt: (points: Vector[], around: number) =>
      steer((now) => {
        const padded = points.flatMap((point) => [-0.5, 0.5].map((side) => step(point, now.up, side * around)));
        return fitView(padded, now, { width: now.width, height: now.height }, margin);
      }),
  };
}
export type Camera = ReturnType<typeof useCamera>;
