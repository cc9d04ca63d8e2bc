import { box, Material } from 'lambent/core'
import { Canvas, DotField, FlatSurface, Globe, Model, Silk, useFrame } from 'lambent/pure'
import { Suspense, useRef } from 'react'
import { createRoot } from 'react-dom/client'
import { CITIES, ROUTES } from '../../stories/globe-places.ts'
import { mountBoxes } from './boxes.jsx'
import { CHARACTER, CLIP, SCALE, TURN, walkers } from './crowd.js'
import { AMBIENT, BOX_SIZE, COLOR, lightAt, TORUS } from './scenes.js'

export { softTown, stillTown, town } from './town-lambent.jsx'

const ambient = [AMBIENT, AMBIENT, AMBIENT]

/** A fixed `dpr` keeps the resolution from stepping down under load, which would be drawing less. */
function wrap(children, backend = 'webgl') {
  const [name, mode] = backend.replace(' in colour', '').split(' ')
  const grid = mode ? { mode, columns: 160 } : { columns: 256 }
  const ascii = name === 'ascii' ? { ...grid, color: backend.endsWith('colour') } : undefined
  return (
    <Canvas backend={ascii ? 'ascii' : backend} ascii={ascii} dpr={devicePixelRatio}>
      {children}
    </Canvas>
  )
}

function Scene({ scene, tick }) {
  const mesh = useRef(null)
  const light = useRef(null)
  useFrame(() => {
    const time = tick()
    light.current.position = lightAt(time)
    if (scene.move) mesh.current.geometry.update((positions, rest) => scene.move(positions, rest, time))
    else mesh.current.rotation = [...scene.turn(time), 0]
  })
  const parts = scene.wireframe ? { lines: scene.edges } : { faces: scene.triangles }
  return (
    <>
      <light ref={light} ambient={ambient} />
      <mesh
        ref={mesh}
        geometry={<geometry vertices={scene.positions} {...parts} />}
        material={<material color={COLOR} strokeWidth={scene.lineWidth} />}
      />
    </>
  )
}

export function drawScene({ stage, backend, scene, tick }) {
  createRoot(stage).render(wrap(<Scene scene={scene} tick={tick} />, backend))
}

export function torus({ stage, tick }) {
  const { turn, ...shape } = TORUS
  function Torus() {
    const mesh = useRef(null)
    useFrame(() => void (mesh.current.rotation = turn(tick())))
    return (
      <mesh ref={mesh} geometry={<torus {...shape} />} material={<material color={COLOR} shading="phong" smooth />} />
    )
  }
  createRoot(stage).render(wrap([<light key="light" position={lightAt(0)} ambient={ambient} />, <Torus key="torus" />]))
}

function mountBackground({ stage, tick }, background) {
  function Ticker() {
    useFrame(tick)
  }
  createRoot(stage).render(
    wrap(
      <>
        {background}
        <Ticker />
      </>,
    ),
  )
}

export const flatSurface = (setup) => mountBackground(setup, <FlatSurface />)
export const flatSurfaceInOneColor = (setup) => mountBackground(setup, <FlatSurface color={COLOR} />)
export const silk = (setup) => mountBackground(setup, <Silk color={COLOR} grain={0.4} />)
export const dotField = (setup) => mountBackground(setup, <DotField color={COLOR} />)
export const globe = (setup) =>
  mountBackground(setup, <Globe color={COLOR} markers={Object.values(CITIES)} arcs={ROUTES} />)

export function crowd({ stage, tick }) {
  function Crowd() {
    useFrame(tick)
    const shared = { src: CHARACTER, animation: CLIP, center: false, scale: SCALE, rotation: [0, TURN, 0] }
    return walkers.map((walker, key) => <Model key={key} {...shared} {...walker} />)
  }
  const scene = (
    <Suspense>
      <light position={lightAt(1)} ambient={ambient} />
      <Crowd />
    </Suspense>
  )
  createRoot(stage).render(wrap(scene))
}

function mountLitBoxes(setup, geometry, material) {
  return mountBoxes(setup, {
    useFrame,
    wrap: (children) =>
      wrap(
        <>
          <light position={lightAt(0)} ambient={ambient} />
          {children}
        </>,
      ),
    renderBox: (position, key) => <mesh key={key} position={position} geometry={geometry()} material={material()} />,
    spin({ rotation }, angle) {
      rotation[0] = rotation[1] = angle
    },
  })
}

export function boxes(setup) {
  const geometry = box({ size: BOX_SIZE })
  const material = new Material({ color: COLOR })
  return mountLitBoxes(
    setup,
    () => geometry,
    () => material,
  )
}

export const inlineBoxes = (setup) =>
  mountLitBoxes(
    setup,
    () => <box size={BOX_SIZE} />,
    () => <material color={COLOR} />,
  )
