import type { Meta, StoryObj } from '@storybook/react-vite'
import { Anchor, Canvas, FlyControls, Label, seededRandom, useFrame, type CanvasProps, type Vec3 } from 'lambent'
import { useMemo, useState } from 'react'

export default { title: 'Classics/Walk' } satisfies Meta

const CELLS = 56
const CELL = 4
const REACH = (CELLS * CELL) / 2
/** The radius of the valley that the walk follows until someone takes over. */
const TRAIL = 48

function heightAt(x: number, y: number) {
  const hills = Math.sin(x / 9 + 1) * Math.cos(y / 11) + 0.4 * Math.sin(x / 4.3 + y / 5.1)
  const slope = 1 - Math.exp(-(((Math.hypot(x, y) - TRAIL) / 24) ** 2))
  return Math.max(0, slope * (17 + hills * 8) + hills * 1.6 - 0.2)
}

function colorAt(height: number) {
  if (height < 0.15) return 'hsl(200 85% 55%)'
  if (height < 0.5) return 'hsl(48 70% 72%)'
  if (height < 12) return `hsl(${90 + height * 4} 55% ${56 - height}%)`
  return height < 19 ? 'hsl(25 22% 55%)' : 'hsl(220 40% 97%)'
}

function createTerrain() {
  const vertices = Array.from({ length: (CELLS + 1) ** 2 }, (_, i): Vec3 => {
    const x = (i % (CELLS + 1)) * CELL - REACH
    const y = Math.floor(i / (CELLS + 1)) * CELL - REACH
    return [x, y, heightAt(x, y)]
  })
  const faces = Array.from({ length: CELLS ** 2 }, (_, cell) => cell + Math.floor(cell / CELLS)).flatMap((i) => [
    [i, i + 1, i + CELLS + 2],
    [i, i + CELLS + 2, i + CELLS + 1],
  ])
  const faceColors = faces.map((face) => colorAt(face.reduce((sum, i) => sum + vertices[i][2], 0) / 3))
  return { vertices, faces, faceColors }
}

function Landscape() {
  const terrain = useMemo(() => createTerrain(), [])
  const random = seededRandom(2)
  const trees = Array.from({ length: 90 }, (): Vec3 => {
    const angle = random() * 2 * Math.PI
    const radius = TRAIL + (random() < 0.5 ? -1 : 1) * (6 + random() * 12)
    const [x, y] = [Math.cos(angle) * radius, Math.sin(angle) * radius]
    return [x, y, heightAt(x, y) + 2]
  })
  return (
    <>
      <mesh geometry={<geometry {...terrain} />} material={<material shading="hsl" minLightness={0.4} />} />
      {trees.map((position, i) => (
        <mesh key={i} position={position} rotation={[Math.PI / 2, i, 0]}>
          <cone radius={1.4} height={5} segments={5} />
          <material color="hsl(155 55% 36%)" shading="hsl" minLightness={0.45} />
        </mesh>
      ))}
    </>
  )
}

function Walker() {
  const [steered, setSteered] = useState(false)
  useFrame(({ camera, time }) => {
    const { position } = camera
    if (!steered) {
      const angle = time * 0.08
      position[0] = Math.cos(angle) * TRAIL
      position[1] = Math.sin(angle) * TRAIL
      camera.yaw = angle + 0.2
    }
    for (const axis of [0, 1]) position[axis] = Math.min(Math.max(position[axis], -REACH), REACH)
    position[2] = heightAt(position[0], position[1]) + 4
  })
  return (
    <>
      <camera position={[TRAIL, 0, 5]} up={[0, 0, 1]} horizontalFov={85} near={0.5} horizon={85} fog fogStart={20} />
      <FlyControls walk speed={12} onChange={() => setSteered(true)} />
      <Anchor y="top" inset={14}>
        <Label verticalAlign="top" size={14} color="#27365c" visible={!steered}>
          Drag to look, then walk with W A S D
        </Label>
      </Anchor>
    </>
  )
}

/** A first-person walk after zengine: z is up, shading is `hsl`, and the land fades into fog at the horizon. */
export const Walk: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#d9e8fa" ascii={{ mode: 'blocks', color: true, fontSize: 9 }}>
      <light type="directional" direction={[0.7, 0.4, -0.7]} />
      <Walker />
      <Landscape />
    </Canvas>
  ),
}
