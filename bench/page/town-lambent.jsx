import { Canvas, Sunlight, useFrame } from 'lambent/pure'
import { useRef } from 'react'
import { createRoot } from 'react-dom/client'
import { CAMERA, cameraAt, HUB, PIECES, SKY, SUN } from './town.js'

const toMesh = ({ color, glows, ...props }, key) => (
  <mesh key={key} {...props} material={<material color={color} shading={glows ? 'unlit' : 'lambert'} />} />
)

function Town({ tick, turning, ...sun }) {
  const camera = useRef(null)
  const hub = useRef(null)
  useFrame(() => {
    const time = tick()
    camera.current.position = cameraAt(time)
    if (turning) hub.current.rotation[2] = time * HUB.speed
  })
  return (
    <>
      <camera ref={camera} {...CAMERA} />
      <light type="hemisphere" {...SKY} />
      <Sunlight {...SUN} {...sun} />
      {PIECES.map(toMesh)}
      <group position={HUB.position} rotation={[0, HUB.heading, 0]}>
        <group ref={hub}>{HUB.sails.map(toMesh)}</group>
      </group>
    </>
  )
}

const mount =
  (props) =>
  ({ stage, backend, tick }) =>
    createRoot(stage).render(
      <Canvas backend={backend} ascii={{ columns: 160 }} dpr={devicePixelRatio} background="black">
        <Town tick={tick} {...props} />
      </Canvas>,
    )

const towns = (castShadow) => ({
  stillTown: mount({ castShadow }),
  town: mount({ castShadow, turning: true }),
  softTown: mount({ castShadow, turning: true, softness: 0.3 }),
})

export const { stillTown, town, softTown } = towns(true)
export const withoutShadows = towns(false)
