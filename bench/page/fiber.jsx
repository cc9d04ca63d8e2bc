import { Canvas, useFrame } from '@react-three/fiber'
import { BoxGeometry, MeshLambertMaterial } from 'three'
import { mountBoxes } from './boxes.jsx'
import { AMBIENT, BOX_SIZE, COLOR, FOV, HEIGHT, lightAt } from './scenes.js'

const wrap = (children) => (
  <Canvas flat dpr={devicePixelRatio} camera={{ fov: FOV, position: [0, 0, HEIGHT], far: 5000 }}>
    <ambientLight intensity={AMBIENT} />
    <pointLight position={lightAt(0)} intensity={Math.PI} decay={0} />
    {children}
  </Canvas>
)

function spin({ rotation }, angle) {
  rotation.set(angle, angle, 0)
}

/** As its performance guide advises: one geometry and one material for all. */
export function boxes(setup) {
  const geometry = new BoxGeometry(BOX_SIZE, BOX_SIZE, BOX_SIZE)
  const material = new MeshLambertMaterial({ color: COLOR })
  const renderBox = (position, key) => <mesh key={key} position={position} geometry={geometry} material={material} />
  return mountBoxes(setup, { useFrame, wrap, spin, renderBox })
}

/** The same JSX as Lambent's: each mesh declares its geometry and material. */
export function inlineBoxes(setup) {
  const renderBox = (position, key) => (
    <mesh key={key} position={position}>
      <boxGeometry args={[BOX_SIZE, BOX_SIZE, BOX_SIZE]} />
      <meshLambertMaterial color={COLOR} />
    </mesh>
  )
  return mountBoxes(setup, { useFrame, wrap, spin, renderBox })
}
