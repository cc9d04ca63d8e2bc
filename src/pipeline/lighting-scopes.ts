import type { Theme } from '../color/color.ts'
import { createDefaultRig, LIGHT_SCOPES, LIGHT_TYPES, type LightNode } from '../scene/light-node.ts'
import type { SceneNode } from '../scene/scene-node.ts'
import { LightSet } from './light-set.ts'
import type { CameraView } from './camera-view.ts'

/** Works out which lights reach which mesh. */
export class LightingScopes {
  private readonly lights: LightNode[] = []
  private count = 0
  /** A light that is switched off still means that the scene has chosen its own lighting. */
  private ownLighting = false
  private readonly sceneWide = new LightSet()
  /** Groups that hold a scoped light, with their sets. */
  private readonly scopes: SceneNode[] = []
  private scopeCount = 0
  private readonly sets: LightSet[] = []
  private readonly defaultRig = createDefaultRig()

  begin(): void {
    this.count = this.scopeCount = 0
    this.ownLighting = false
  }

  add(light: LightNode): void {
    const { type, intensity } = light
    const known = LIGHT_TYPES.includes(type) && LIGHT_SCOPES.includes(light.scope)
    if (!(known && intensity >= 0 && intensity < Infinity)) light.checkFields()
    const scope = light.scope === 'group' ? light.parent : null
    if (!scope) this.ownLighting = true
    else if (this.indexOf(scope) < 0) this.scopes[this.scopeCount++] = scope
    if (light.visible) this.lights[this.count++] = light
  }

  /** Hiding the group that holds the lights switches them off too, and must not bring on the default rig. */
  addHidden(node: SceneNode): void {
    const { children } = node
    if (node.suspended) return
    if (node.element === 'light' && (node as LightNode).scope !== 'group') this.ownLighting = true
    for (let i = 0; i < children.length && !this.ownLighting; i++) this.addHidden(children[i])
  }

  end(view: CameraView, theme: Theme | undefined): void {
    this.lights.length = this.count
    this.scopes.length = this.scopeCount
    this.fill(this.sceneWide, null, view, theme)
    for (let i = 0; i < this.scopeCount; i++) this.fill((this.sets[i] ??= new LightSet()), this.scopes[i], view, theme)
  }

  lightsFor(mesh: SceneNode): LightSet {
    for (let node: SceneNode | null = mesh; node && this.scopeCount; node = node.parent) {
      const index = this.indexOf(node)
      if (index >= 0) return this.sets[index]
    }
    return this.sceneWide
  }

  private indexOf(scope: SceneNode): number {
    const index = this.scopes.indexOf(scope)
    return index < this.scopeCount ? index : -1
  }

  private fill(set: LightSet, scope: SceneNode | null, view: CameraView, theme: Theme | undefined): void {
    set.begin()
    for (const light of this.lights) {
      if (light.scope === 'scene' || (light.scope === 'rest' ? !scope : light.parent?.contains(scope))) {
        set.add(light, light.followCamera ? view.eyeToWorld : light.matrix, theme)
      }
    }
    // The default rig turns with the camera, so that no view of an unlit scene is dark.
    if (!scope && !this.ownLighting) for (const light of this.defaultRig) set.add(light, view.eyeToWorld, theme)
    set.end()
  }
}
