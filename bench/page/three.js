import * as THREE from 'three'
import { AsciiEffect } from 'three/addons/effects/AsciiEffect.js'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { SVGRenderer } from 'three/addons/renderers/SVGRenderer.js'
import { clone } from 'three/addons/utils/SkeletonUtils.js'
import { CHARACTER, CLIP, SCALE, TURN, walkers } from './crowd.js'
import { loop } from './loop.js'
import { AMBIENT, COLOR, FOV, HEIGHT, lightAt, TORUS, WIDTH } from './scenes.js'

export { stillTown, town } from './town-three.js'

export function drawScene({ stage, backend, scene: source, tick }) {
  const positions = new THREE.BufferAttribute(source.positions.slice(), 3)
  if (source.move) positions.setUsage(THREE.DynamicDrawUsage)
  const geometry = new THREE.BufferGeometry().setAttribute('position', positions)
  geometry.setIndex(new THREE.BufferAttribute(source.wireframe ? source.edges : source.triangles, 1))
  const object = source.wireframe
    ? createLines(geometry, source.lineWidth)
    : new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color: COLOR, flatShading: true }))
  const { light, render } = setStage(stage, backend, object)
  loop(tick, (time) => {
    light.position.set(...lightAt(time))
    if (source.move) {
      source.move(positions.array, source.positions, time)
      positions.needsUpdate = true
    } else object.rotation.set(...source.turn(time), 0)
    render()
  })
}

export function torus({ stage, backend, tick }) {
  const { radius, tube, segments, turn } = TORUS
  const geometry = new THREE.TorusGeometry(radius, tube, segments[1], segments[0])
  const mesh = new THREE.Mesh(
    geometry,
    new THREE.MeshPhongMaterial({ color: COLOR, specular: '#808080', shininess: 60 }),
  )
  const { light, render } = setStage(stage, backend, mesh)
  light.position.set(...lightAt(0))
  loop(tick, (time) => {
    mesh.rotation.set(...turn(time))
    render()
  })
}

function setStage(stage, backend, object) {
  const renderer = createRenderer(backend)
  renderer.setSize(WIDTH, HEIGHT)
  stage.append(renderer.domElement)
  const camera = new THREE.PerspectiveCamera(FOV, WIDTH / HEIGHT, 1, 5000)
  camera.position.z = HEIGHT
  // SVGRenderer's lights are not in physical units, and it reads only the colour of an ambient one.
  const unit = backend === 'svg' ? 1 : Math.PI
  const light = new THREE.PointLight('white', unit, 0, 0)
  const scene = new THREE.Scene().add(
    object,
    light,
    new THREE.AmbientLight(new THREE.Color().setScalar(AMBIENT / 4), unit),
  )
  scene.background = backend === 'svg' ? new THREE.Color('black') : null
  return { light, render: () => renderer.render(scene, camera) }
}

export async function crowd({ stage, tick }) {
  const renderer = createRenderer('webgl')
  renderer.setSize(WIDTH, HEIGHT)
  stage.append(renderer.domElement)
  const camera = new THREE.PerspectiveCamera(FOV, WIDTH / HEIGHT, 1, 5000)
  camera.position.z = HEIGHT
  const light = new THREE.PointLight('white', Math.PI, 0, 0)
  light.position.set(...lightAt(1))
  const scene = new THREE.Scene().add(light, new THREE.AmbientLight(new THREE.Color().setScalar(AMBIENT / 4), Math.PI))
  const { scene: character, animations } = await new GLTFLoader().loadAsync(CHARACTER)
  // The loader's own material is physically based, which would be more work than Lambent does.
  const skin = character.getObjectByProperty('isSkinnedMesh', true)
  skin.material = new THREE.MeshLambertMaterial({ map: skin.material.map })
  // As sharp at a slant as Lambent's textures are. By default three.js takes one sample, which costs less without a GPU.
  skin.material.map.anisotropy = 4
  const mixers = walkers.map(({ position, speed }) => {
    const walker = clone(character)
    walker.position.set(...position)
    walker.rotation.y = TURN
    walker.scale.setScalar(SCALE)
    scene.add(walker)
    const mixer = new THREE.AnimationMixer(walker)
    mixer.clipAction(THREE.AnimationClip.findByName(animations, CLIP)).setEffectiveTimeScale(speed).play()
    return mixer
  })
  const timer = new THREE.Timer()
  loop(tick, () => {
    const delta = timer.update().getDelta()
    for (const mixer of mixers) mixer.update(delta)
    renderer.render(scene, camera)
  })
}

/** Plain lines are always one device pixel wide. Wider ones take an addon. */
function createLines(geometry, linewidth = 0) {
  if (linewidth * devicePixelRatio <= 1)
    return new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ color: COLOR }))
  const ends = geometry.toNonIndexed().attributes.position.array
  return new LineSegments2(new LineSegmentsGeometry().setPositions(ends), new LineMaterial({ color: COLOR, linewidth }))
}

function createRenderer(backend) {
  if (backend === 'svg') {
    const renderer = new SVGRenderer()
    renderer.setPrecision(1)
    return renderer
  }
  const renderer = new THREE.WebGLRenderer({ antialias: backend === 'webgl' })
  if (backend !== 'webgl') {
    return new AsciiEffect(renderer, ' .:-+*=%@#', {
      invert: true,
      resolution: 256 / WIDTH,
      color: backend !== 'ascii',
    })
  }
  renderer.setPixelRatio(devicePixelRatio)
  return renderer
}
