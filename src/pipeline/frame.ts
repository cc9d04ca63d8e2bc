import { readColor, TRANSPARENT, type Color, type Rgba, type Theme } from '../color/color.ts'
import { finite, numberIn, oneOf, positive } from '../errors/checks.ts'
import { invalidProp, LambentError } from '../errors/lambent-error.ts'
import { remember } from '../memory/remember.ts'
import { CameraNode } from '../scene/camera-node.ts'
import type { LightNode } from '../scene/light-node.ts'
import { Material } from '../scene/material.ts'
import type { MeshNode } from '../scene/mesh-node.ts'
import type { SceneNode } from '../scene/scene-node.ts'
import { Scene } from '../scene/scene.ts'
import { DrawItem } from './draw-item.ts'
import { LightingScopes } from './lighting-scopes.ts'
import type { FrameShadows, ShadowSource } from './shadows.ts'
import { CameraView } from './camera-view.ts'

/** How Canvas 2D and SVG resolve overlap. */
export type Ordering = 'auto' | 'exact' | 'depth'

export interface FrameOptions {
  /** CSS pixels, up to 32,768. */
  width: number
  /** CSS pixels, up to 32,768. */
  height: number
  /** Device pixels to a CSS pixel. Default: 1. */
  pixelRatio?: number
  /** CSS pixels to one chunky pixel; above 1 it overrides `pixelRatio` and turns antialiasing off. Default: 1. */
  pixelScale?: number
  /** Seconds, for shaders. Default: 0. */
  time?: number
  /** Default: transparent. */
  background?: Color
  /** `auto` is exact within a budget and sorts by centroid past it; `exact` and `depth` always do the one. Default: `auto`. */
  ordering?: Ordering
  /** A camera node, or the name of one in the scene. Default: the scene's last active camera, or the default camera. */
  camera?: CameraNode | string
  /** Resolves colours such as `var(--x)`. Default: none. */
  theme?: Theme
}

const side = numberIn(0, 32768)
const chunk = numberIn(1)
const ordering = oneOf('auto', 'exact', 'depth')
const settings: number[] = []

/** All that a backend needs to draw one picture of a scene. One frame serves one view, and is updated in place. */
export class Frame {
  readonly view = new CameraView()
  /** The meshes in view: by layer, and within a layer in the order of the tree. */
  readonly items: DrawItem[] = []
  width = 0
  height = 0
  /** Buffer pixels to a CSS pixel: `1 / pixelScale` where that is set. */
  pixelRatio = 1
  pixelScale = 1
  time = 0
  background: Rgba = TRANSPARENT
  ordering: Ordering = 'auto'
  /** Rises whenever the picture may have changed. */
  version = 0

  private readonly lighting = new LightingScopes()
  /** Every visible mesh, in view or not, with its layer and its item. */
  private readonly meshes: MeshNode[] = []
  private readonly layers: number[] = []
  private readonly pool: DrawItem[] = []
  private meshCount = 0
  private camera: CameraNode | null = null
  /** The `fov` that the scene lends to the default camera, and the one that the default camera was made with. */
  private lens: number | undefined
  private fittedLens: number | undefined
  private shadows: FrameShadows | null = null
  private readonly seen = [NaN]
  private readonly plainMaterial = new Material({ color: '#8b93ff' })
  private readonly whiteMaterial = new Material()

  /** Reads the scene as it is now. */
  update(scene: Scene, options: FrameOptions): this {
    if (!(scene instanceof Scene)) throw invalidProp('Canvas', 'scene', scene, 'a Scene, as in new Scene().add(mesh)')
    this.configure(options)
    try {
      this.read(scene, options)
    } catch (error) {
      // Most likely a plain write put the wrong kind of thing in a field, and the checks can say which.
      if (error instanceof TypeError) checkTree(scene)
      throw error
    }
    return this
  }

  private read(scene: Scene, options: FrameOptions): void {
    const { theme } = options
    this.meshCount = 0
    this.camera = this.shadows = null
    this.lens = undefined
    this.lighting.begin()
    this.visit(scene, 0)
    const camera = this.chooseCamera(scene, options.camera)
    camera.watch(scene.changes)
    camera.fit(this.width, this.height)
    this.view.update(camera, this.width, this.height, this.background, theme)
    this.lighting.end(this.view, theme)
    this.collect(scene, theme)
  }

  private configure(options: FrameOptions): void {
    this.width = side('Canvas', 'width', options.width)
    this.height = side('Canvas', 'height', options.height)
    this.pixelScale = chunk('Canvas', 'pixelScale', options.pixelScale ?? 1)
    this.pixelRatio = this.pixelScale > 1 ? 1 / this.pixelScale : positive('Canvas', 'dpr', options.pixelRatio ?? 1)
    this.time = finite('Canvas', 'time', options.time ?? 0)
    this.ordering = ordering('Canvas', 'ordering', options.ordering ?? 'auto')
    const { background } = options
    this.background = background == null ? TRANSPARENT : readColor('Canvas', 'background', background, options.theme)
  }

  private visit(node: SceneNode, inheritedLayer: number): void {
    if (node.suspended) return
    const { element, children, fields } = node
    if (element === 'light') this.addLight(node as LightNode)
    if (!fields.visible) return this.lighting.addHidden(node)
    if (element === 'camera') {
      const camera = node as CameraNode
      camera.fit(this.width, this.height)
      if (camera.active === 'lens') this.lens = camera.fov
      else if (camera.active) this.camera = camera
    }
    node.refresh()
    const layer = fields.layer ?? inheritedLayer
    // NaN equals no layer, so a backend that draws layer by layer would never get past it.
    if (!Number.isFinite(layer)) node.checkFields()
    if (element === 'mesh') {
      this.meshes[this.meshCount] = node as MeshNode
      this.layers[this.meshCount++] = layer
    }
    for (let i = 0; i < children.length; i++) this.visit(children[i], layer)
  }

  private addLight(light: LightNode): void {
    this.lighting.add(light)
    if (light.shadows) this.shadows = (light.shadows as ShadowSource).begin(this, light, this.shadows)
    else if (light.castShadow) throw invalidProp('light', 'castShadow', true, '<Sunlight /> in place of this light')
  }

  private chooseCamera(scene: Scene, wanted: CameraNode | string | undefined): CameraNode {
    // A new camera rather than an edit, so that what was worked out from the old one is worked out again.
    if (this.lens !== this.fittedLens) this.view.defaultCamera = new CameraNode({ fov: (this.fittedLens = this.lens) })
    if (wanted == null) return this.camera ?? this.view.defaultCamera
    if (wanted instanceof CameraNode) return wanted
    if (typeof wanted !== 'string') throw invalidProp('Canvas', 'camera', wanted, 'a camera node, or its name')
    const named = scene.find(wanted)
    if (named instanceof CameraNode) return named
    throw new LambentError(
      `no camera is named ${JSON.stringify(wanted)}. Add <camera name="${wanted}" /> to the scene.`,
    )
  }

  private collect(scene: Scene, theme: Theme | undefined): void {
    const { items, pool, meshes, view, shadows } = this
    let changed = false
    let lightVersions = 0
    let inOrder = true
    let count = 0
    for (let i = 0; i < this.meshCount; i++) {
      const mesh = meshes[i]
      const item = (pool[i] ??= new DrawItem())
      mesh.geometry.prepare(scene.changes, theme)
      const material = mesh.fields.material ?? scene.material ?? this.defaultMaterialFor(mesh)
      material.watch(scene.changes)
      const wasInView = item.inView
      const surface = material.surface(theme)
      const lights = this.lighting.lightsFor(mesh)
      const edited = item.update(mesh, surface, shadows?.lightsFor(mesh, surface, lights) ?? lights, view, this.time)
      if ((edited || item.layer !== this.layers[i]) && (wasInView || item.inView)) changed = true
      item.layer = this.layers[i]
      if (!item.inView || item.buffers.restPositions.length === 0) continue
      if (count > 0 && items[count - 1].layer > item.layer) inOrder = false
      lightVersions += item.lights.version
      items[count++] = item
    }
    items.length = count
    meshes.length = pool.length = this.meshCount
    if (shadows?.update(pool)) changed = true
    if (!inOrder) items.sort(byLayer)
    settings[0] = view.version
    settings[1] = lightVersions
    settings[2] = count
    settings[3] = this.pixelRatio
    settings[4] = this.pixelScale
    settings[5] = this.ordering.charCodeAt(0)
    if (remember(this.seen, 0, settings) + remember(this.seen, 6, this.background) > 0 || changed) this.version++
  }

  /** A geometry's own colours should show as they are, so they get white. */
  private defaultMaterialFor({ geometry: { buffers } }: MeshNode): Material {
    return buffers.faceColors || buffers.vertexColors || buffers.lineColors ? this.whiteMaterial : this.plainMaterial
  }
}

function checkTree(node: SceneNode): void {
  node.checkFields()
  node.children.forEach(checkTree)
}

const byLayer = (a: DrawItem, b: DrawItem) => a.layer - b.layer
