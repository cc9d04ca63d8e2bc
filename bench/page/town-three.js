import * as THREE from 'three'
import { loop } from './loop.js'
import { HEIGHT, WIDTH } from './scenes.js'
import { CAMERA, cameraAt, HUB, PIECES, SKY, SUN } from './town.js'

/** What Lambent chooses for this view. */
const MAP_SIZE = 2048

export const stillTown = (setup) => mount(setup, false)
export const town = (setup) => mount(setup, true)

function mount({ stage, tick }, turning) {
  const renderer = new THREE.WebGLRenderer({ antialias: true })
  renderer.setPixelRatio(devicePixelRatio)
  renderer.setSize(WIDTH, HEIGHT)
  // A still scene's map is drawn once, as Lambent's is.
  Object.assign(renderer.shadowMap, { enabled: true, autoUpdate: turning, needsUpdate: true })
  stage.append(renderer.domElement)
  const camera = new THREE.PerspectiveCamera(CAMERA.fov, WIDTH / HEIGHT, 100, 5000)
  const sun = new THREE.DirectionalLight(SUN.diffuse, Math.PI)
  sun.position.set(...SUN.direction).setLength(-500)
  sun.castShadow = true
  sun.shadow.mapSize.setScalar(MAP_SIZE)
  sun.shadow.normalBias = 0.5
  Object.assign(sun.shadow.camera, { left: -340, right: 340, top: 180, bottom: -180, far: 1000 })
  const hub = new THREE.Group().add(...toMeshes(HUB.sails))
  hub.position.set(...HUB.position)
  hub.rotation.y = HUB.heading
  const sky = new THREE.HemisphereLight(SKY.sky, SKY.ground, Math.PI)
  const scene = new THREE.Scene().add(sun, sky, hub, ...toMeshes(PIECES))
  loop(tick, (time) => {
    camera.position.set(...cameraAt(time))
    camera.lookAt(...CAMERA.target)
    if (turning) hub.rotation.z = time * HUB.speed
    renderer.render(scene, camera)
  })
}

/** One instanced mesh for each geometry, which is how Lambent draws them too. */
function toMeshes(pieces) {
  return [false, true].flatMap((glows) => {
    const alike = pieces.filter((piece) => piece.glows === glows)
    return [...Map.groupBy(alike, ({ geometry }) => geometry)].map(([{ buffers }, copies]) => {
      const Material = glows ? THREE.MeshBasicMaterial : THREE.MeshLambertMaterial
      const material = new Material({ vertexColors: buffers.faceColors !== null })
      const mesh = new THREE.InstancedMesh(toGeometry(buffers), material, copies.length)
      mesh.castShadow = mesh.receiveShadow = !glows
      copies.forEach(({ position, rotation, scale, color }, i) => {
        const turn = new THREE.Quaternion().setFromEuler(new THREE.Euler(...rotation))
        mesh.setMatrixAt(
          i,
          new THREE.Matrix4().compose(new THREE.Vector3(...position), turn, new THREE.Vector3(...scale)),
        )
        mesh.setColorAt(i, new THREE.Color(color))
      })
      return mesh
    })
  })
}

function toGeometry({ positions, topology: { triangles, faceStarts }, faceColors }) {
  const indexed = new THREE.BufferGeometry().setAttribute('position', new THREE.BufferAttribute(positions, 3))
  const geometry = indexed.setIndex(new THREE.BufferAttribute(triangles, 1)).toNonIndexed()
  geometry.computeVertexNormals()
  if (!faceColors) return geometry
  const colors = [...triangles].flatMap((_, corner) => {
    const face = faceStarts.findLastIndex((start) => start * 3 <= corner)
    return new THREE.Color()
      .fromArray(faceColors, face * 4)
      .convertSRGBToLinear()
      .toArray()
  })
  return geometry.setAttribute('color', new THREE.Float32BufferAttribute(colors, 3))
}
