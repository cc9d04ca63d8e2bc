import { looseBoundsOf, type ReadonlyBounds } from '../geometry/bounds.ts'
import type { GeometryBuffers } from '../geometry/buffers.ts'
import { createMat4, type Mat4 } from '../geometry/vector.ts'
import type { MeshNode } from '../scene/mesh-node.ts'
import { drawsPoints, type Surface } from '../scene/surface.ts'
import { handedness } from '../scene/transform.ts'
import type { ShadedVertices } from '../scene/vertex-stage.ts'
import type { LightSet } from './light-set.ts'
import type { CameraView } from './camera-view.ts'

/** One mesh, ready to draw. Items are reused from frame to frame; `version` says whether this one is still the same. */
export class DrawItem {
  node!: MeshNode
  /** After the vertex shader, if there is one. */
  buffers!: GeometryBuffers
  /** From the vertex shader: four numbers a vertex. */
  varyings: Float32Array | null = null
  /** Texture coordinates, if the surface has a texture or a shader: u and v for each corner of each triangle. */
  uvs: Float32Array | null = null
  surface!: Surface
  lights!: LightSet
  /** Local to world, with billboarding applied. */
  matrix!: Readonly<Mat4>
  /** Whether `matrix` turns faces inside out, so that clockwise is the front. */
  mirrored = false
  layer = 0
  /** A sphere around the mesh in eye space. */
  eyeX = 0.5
  eyeY = 0.5
  distance = 0.5
  radius = 0.5
  /** Whether any of that sphere is in view. */
  inView = false
  /** Rises when the node, its geometry, matrix or surface change; not for the view or the lights' own changes. */
  version = 0

  private bounds!: ReadonlyBounds
  private hasPoints = false
  private shaded: ShadedVertices | null = null
  private facingMatrix: Mat4 | null = null
  private seenMatrix = -1
  private seenPositions = -1
  private seenColors = -1
  private seenView = -1
  private seenBillboard = false
  private seenFit: MeshNode['fitToView'] = null

  /** Takes the state of a mesh whose matrix is fresh. Returns whether anything changed. */
  update(node: MeshNode, surface: Surface, lights: LightSet, view: CameraView, time: number): boolean {
    let { buffers } = node.geometry
    const { shader } = surface
    this.shaded = shader?.vertex ? shader.runVertexShader(shader, buffers, time, this.shaded) : null
    if (this.shaded) buffers = this.shaded.buffers
    const viewChanged = this.seenView !== view.version
    const { billboard, fitToView } = node.fields
    const followsView = billboard || fitToView !== null
    const restyled =
      buffers !== this.buffers ||
      buffers.positionsVersion !== this.seenPositions ||
      buffers.colorsVersion !== this.seenColors ||
      surface !== this.surface ||
      lights !== this.lights ||
      // A shader's uniforms and closures cannot be compared.
      shader !== null
    const changed =
      restyled ||
      node !== this.node ||
      node.matrixVersion !== this.seenMatrix ||
      billboard !== this.seenBillboard ||
      fitToView !== this.seenFit ||
      (followsView && viewChanged)
    if (changed) {
      if (restyled) {
        // First, since it throws for a bad edit, and must do so again in the next frame.
        this.bounds = looseBoundsOf(buffers)
        this.buffers = buffers
        this.varyings = this.shaded?.varyings ?? null
        this.uvs = (surface.map ?? surface.emissiveMap ?? shader)?.uvsOf(buffers) ?? null
        this.surface = surface
        this.lights = lights
        this.seenPositions = buffers.positionsVersion
        this.seenColors = buffers.colorsVersion
        this.hasPoints = drawsPoints(surface, buffers)
      }
      this.node = node
      this.seenBillboard = billboard
      this.seenFit = fitToView
      this.matrix = followsView ? node.matrixIn((this.facingMatrix ??= createMat4()), view) : node.matrix
      this.mirrored = handedness(this.matrix) < 0
      this.seenMatrix = node.matrixVersion
      this.version++
    }
    if (changed || viewChanged) {
      this.seenView = view.version
      this.locate(view)
      this.inView = this.isInView(view)
    }
    return changed
  }

  // Runs for each of thousands of moving meshes, hence scalars instead of vectors.
  private locate({ worldToEye: v }: CameraView): void {
    const { center: c, radius } = this.bounds
    const m = this.matrix
    const x = m[0] * c[0] + m[4] * c[1] + m[8] * c[2] + m[12]
    const y = m[1] * c[0] + m[5] * c[1] + m[9] * c[2] + m[13]
    const z = m[2] * c[0] + m[6] * c[1] + m[10] * c[2] + m[14]
    this.eyeX = v[0] * x + v[4] * y + v[8] * z + v[12]
    this.eyeY = v[1] * x + v[5] * y + v[9] * z + v[13]
    this.distance = -(v[2] * x + v[6] * y + v[10] * z + v[14])
    // Gershgorin's bound on the greatest stretch: exact for square axes, and safe under shear.
    const xy = Math.abs(m[0] * m[4] + m[1] * m[5] + m[2] * m[6])
    const xz = Math.abs(m[0] * m[8] + m[1] * m[9] + m[2] * m[10])
    const yz = Math.abs(m[4] * m[8] + m[5] * m[9] + m[6] * m[10])
    const stretch = Math.max(
      m[0] * m[0] + m[1] * m[1] + m[2] * m[2] + xy + xz,
      m[4] * m[4] + m[5] * m[5] + m[6] * m[6] + xy + yz,
      m[8] * m[8] + m[9] * m[9] + m[10] * m[10] + xz + yz,
    )
    this.radius = radius * Math.sqrt(stretch) + (this.hasPoints ? this.surface.pointSize / 2 : 0)
  }

  private isInView(view: CameraView): boolean {
    const { distance, radius } = this
    if (distance + radius < view.near || distance - radius > Math.min(view.far, view.horizon)) return false
    // The frustum is widest at the sphere's far side, so a box that wide is a safe bound.
    const unitsPerPixel = (view.orthographic ? 1 : distance + radius) / view.scale
    const margin = this.surface.strokeWidth + 1
    return (
      Math.abs(this.eyeX) - radius <= (view.width / 2 + margin) * unitsPerPixel &&
      Math.abs(this.eyeY) - radius <= (view.height / 2 + margin) * unitsPerPixel
    )
  }
}
