// Writes stories/models/astronaut.glb, the textured and skinned character of the stories and the benchmark.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Document, NodeIO } from '@gltf-transform/core'
import { mat4, quat, vec3 } from 'gl-matrix'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../build/chromium.mjs'
import { root } from '../../build/entries.mjs'
import { joints } from './body.mjs'
import { clips, sinkOf, standing } from './clips.mjs'
import { buildSkin } from './skin.mjs'

const KEYS = 32
const TYPES = { POSITION: 'VEC3', NORMAL: 'VEC3', TEXCOORD_0: 'VEC2', JOINTS_0: 'VEC4', WEIGHTS_0: 'VEC4' }

const document = new Document()
const buffer = document.createBuffer()
const store = (type, numbers, List = Float32Array) =>
  document.createAccessor('', buffer).setType(type).setArray(List.from(numbers))
const rotationOf = (angles = [0, 0, 0]) => quat.fromEuler([], ...angles)

const nodes = {}
const skin = document.createSkin()
const scene = document.createScene()
for (const [name, [parent, place]] of Object.entries(joints)) {
  const offset = vec3.subtract([], place, joints[parent]?.[1] ?? [0, 0, 0])
  nodes[name] = document.createNode(name).setTranslation(offset).setRotation(rotationOf(standing[name]))
  const holder = nodes[parent] ?? scene
  holder.addChild(nodes[name])
  skin.addJoint(nodes[name])
}
const inverseBinds = Object.values(joints).flatMap(([, place]) => mat4.fromTranslation([], vec3.negate([], place)))
skin.setInverseBindMatrices(store('MAT4', inverseBinds))
scene.addChild(
  document
    .createNode('Astronaut')
    .setSkin(skin)
    .setMesh(await createMesh()),
)
for (const [name, clip] of Object.entries(clips)) addClip(name, clip)
await new NodeIO().write(join(root, 'stories/models/astronaut.glb'), document)

async function createMesh() {
  const { lists, indices } = buildSkin()
  const texture = document
    .createTexture()
    .setMimeType('image/png')
    .setImage(await drawPaint())
  const material = document.createMaterial().setBaseColorTexture(texture).setMetallicFactor(0)
  const primitive = document
    .createPrimitive()
    .setMaterial(material)
    .setIndices(store('SCALAR', indices, Uint16Array))
  for (const [name, numbers] of Object.entries(lists)) {
    primitive.setAttribute(name, store(TYPES[name], numbers, name === 'JOINTS_0' ? Uint8Array : Float32Array))
  }
  return document.createMesh().addPrimitive(primitive)
}

async function drawPaint() {
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage()
    await page.setContent(readFileSync(new URL('paint.svg', import.meta.url), 'utf8'))
    return await page.locator('svg').screenshot()
  } finally {
    await browser.close()
  }
}

function addClip(name, { duration, pose, lift = () => 0 }) {
  const animation = document.createAnimation(name)
  const shares = Array.from({ length: KEYS + 1 }, (_, key) => key / KEYS)
  const times = store(
    'SCALAR',
    shares.map((share) => share * duration),
  )
  function addTrack(joint, path, type, valueAt) {
    const sampler = document
      .createAnimationSampler()
      .setInput(times)
      .setOutput(store(type, shares.flatMap(valueAt)))
    const channel = document
      .createAnimationChannel()
      .setSampler(sampler)
      .setTargetNode(nodes[joint])
      .setTargetPath(path)
    animation.addSampler(sampler).addChannel(channel)
  }
  for (const joint of Object.keys(pose(0)))
    addTrack(joint, 'rotation', 'VEC4', (share) => rotationOf(pose(share)[joint]))
  addTrack('hips', 'translation', 'VEC3', (share) => [0, joints.hips[1][1] - sinkOf(pose(share)) + lift(share), 0])
}
