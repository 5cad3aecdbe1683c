import type { Vector } from "@fixity/model";
import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { MOUSE, OrthographicCamera, TOUCH, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { step, type Point } from "./vector";
import { fitView, ORIENTATIONS, type Orientation, type OrientationName, type Size, type View } from "./view";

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
  firstFacing: OrientationName;
  extent: Vector[];
  margin: Point;
}

/** Pan, zoom and orbit. The view keeps itself fitted until the reader pans or zooms it. */
export function useCamera(surface: HTMLElement | null, { plane, firstFacing, extent, margin }: Options) {
  const [size, setSize] = useState<Size | null>(null);
  const [facing, setFacing] = useState<Orientation>(ORIENTATIONS[firstFacing]);
  const [steered, setSteered] = useState<View | null>(null);
  const [isMoving, setMoving] = useState(false);
  const view = useMemo(() => {
    if (!size) return null;
    return steered ? { ...steered, ...size } : fitView(extent, plane ? ORIENTATIONS.XZ : facing, size, margin);
  }, [size, steered, extent, plane, facing, margin]);
  const syncCamera = useRef<(view: View) => void>(null);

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
    controls.mouseButtons = { LEFT: plane ? MOUSE.PAN : MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN };
    controls.touches = { ONE: plane ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN };
    Object.assign(controls, { keyPanSpeed: 24, keyRotateSpeed: 8 });
    controls.listenToKeyEvents(surface);
    let isSyncing = false;
    let settling: number | undefined;
    controls.addEventListener("change", () => {
      if (isSyncing) return;
      // A renderer would do this. The controls pan and zoom by the camera's matrix.
      camera.updateMatrixWorld();
      setSteered(viewOf(camera, controls.target));
      setMoving(true);
      window.clearTimeout(settling);
      settling = window.setTimeout(() => setMoving(false), SETTLE_MILLISECONDS);
    });
    syncCamera.current = (next) => {
      isSyncing = true;
      aim(camera, controls, next);
      isSyncing = false;
    };
    return () => {
      window.clearTimeout(settling);
      controls.dispose();
    };
  }, [surface, plane]);

  useEffect(() => {
    if (view && !isMoving) syncCamera.current?.(view);
  }, [view, isMoving, plane]);

  const fit = useCallback((orientation: Orientation) => {
    setFacing(orientation);
    setSteered(null);
  }, []);
  const zoom = (factor: number) => view && setSteered({ ...view, scale: view.scale * factor });

  return { view, isMoving, fit, zoom };
}
