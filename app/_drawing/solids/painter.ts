import { norm, subtract, type Model, type Vector } from "@fixity/model";
import { AmbientLight, BoxGeometry, Color, CylinderGeometry, DirectionalLight, InstancedMesh } from "three";
import { MeshLambertMaterial, OrthographicCamera, Scene, WebGLRenderer } from "three";
import type { Pen } from "@/packages/views/drawing/sketch";
import { step } from "@/packages/views/drawing/vector";
import type { View } from "@/packages/views/drawing/view";
import { instancesOf, matrixOf } from "./instances";

/** Draws a frame's sections as solids, in one instanced call for boxes and one for rods. */
export class Painter {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly light = new DirectionalLight(0xffffff, 2.1);
  private readonly material = new MeshLambertMaterial();
  private readonly geometries = {
    box: new BoxGeometry(),
    rod: new CylinderGeometry(0.5, 0.5, 1, 14).rotateZ(Math.PI / 2),
  };
  private meshes: InstancedMesh[] = [];
  private nodes: Vector[] = [];

  constructor(
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.scene.add(new AmbientLight(0xffffff, 1.15), this.light);
  }

  build(model: Model, paints: Map<string, Pen> | undefined) {
    this.clear();
    const colours = new Map<string, Color>();
    const colourOf = (pen = "steel") => {
      const colour = colours.get(pen) ?? this.themeColour(pen);
      colours.set(pen, colour);
      return colour;
    };
    const instances = instancesOf(model);
    for (const kind of ["box", "rod"] as const) {
      if (instances[kind].length === 0) continue;
      const mesh = new InstancedMesh(this.geometries[kind], this.material, instances[kind].length);
      instances[kind].forEach(({ member, piece }, index) => {
        mesh.instanceMatrix.set(matrixOf(model, member, piece), 16 * index);
        mesh.setColorAt(index, colourOf(paints?.get(member.id)));
      });
      mesh.frustumCulled = false;
      this.meshes.push(mesh);
      this.scene.add(mesh);
    }
    this.nodes = [...model.nodes.values()];
  }

  paint({ width, height, scale, centre, right, up, toward }: View) {
    const { camera, renderer } = this;
    const depth = 2 + this.nodes.reduce((most, node) => Math.max(most, norm(subtract(node, centre))), 0);
    const [across, tall] = [width / scale / 2, height / scale / 2];
    Object.assign(camera, { left: -across, right: across, top: tall, bottom: -tall, near: 0, far: 2 * depth });
    camera.position.fromArray(step(centre, toward, depth));
    camera.up.fromArray(up);
    camera.lookAt(...centre);
    camera.updateProjectionMatrix();
    // From above the reader's left shoulder, so that the three faces of a box differ.
    this.light.position.fromArray(step(step(toward, up, 1.1), right, -0.55));
    const [pixelsAcross, pixelsDown] = [width, height].map((size) => Math.round(size * Math.min(2, devicePixelRatio)));
    if (this.canvas.width !== pixelsAcross || this.canvas.height !== pixelsDown)
      renderer.setSize(pixelsAcross, pixelsDown, false);
    renderer.render(this.scene, camera);
    this.canvas.dataset.drawCalls = String(renderer.info.render.calls);
  }

  dispose() {
    this.clear();
    for (const part of [this.material, ...Object.values(this.geometries), this.renderer]) part.dispose();
    // Browsers allow few contexts at once, and collect them late.
    this.renderer.forceContextLoss();
  }

  private clear() {
    for (const mesh of this.meshes) mesh.removeFromParent().dispose();
    this.meshes = [];
  }

  /** The stylesheet knows each pen's colour in this theme. */
  private themeColour(pen: string): Color {
    const probe = this.canvas.appendChild(document.createElement("i"));
    probe.dataset.pen = pen;
    const colour = new Color(getComputedStyle(probe).stroke);
    probe.remove();
    return colour;
  }
}
