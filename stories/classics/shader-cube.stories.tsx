import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, useFrame, useMouseRotate, type CanvasProps, type GroupNode } from 'lambent'
import type { ShaderFragment, ShaderVertex, Vec3 } from 'lambent'
import { useRef } from 'react'

export default { title: 'Classics/Shader cube' } satisfies Meta

const HALF = 100
const TURN = Math.PI / 2
const SIDES: Vec3[] = [
  [0, 0, 0],
  [0, TURN, 0],
  [0, 2 * TURN, 0],
  [0, -TURN, 0],
  [TURN, 0, 0],
  [-TURN, 0, 0],
]
const FONT_SIZE = 9
const WORD = 'LAMBENT'
const RAMP = '.:-=+*'

/** Pushes a side out from the centre, lets it breathe, and hands on where each vertex lies across it. */
function vertex({ position, varying, time }: ShaderVertex) {
  const u = (varying[0] = position[0] / HALF)
  const v = (varying[1] = position[1] / HALF)
  position[2] = HALF + 12 * Math.sin(time * 1.5) * (1 - u * u) * (1 - v * v)
}

/** Rings run out from the middle of each side, inside a bright frame. In text, their crests spell a word. */
function fragment(point: ShaderFragment) {
  const { color, position, varying, time } = point
  const rim = Math.max(Math.abs(varying[0]), Math.abs(varying[1])) ** 9
  const wave = 0.5 + 0.5 * Math.cos(Math.hypot(varying[0], varying[1]) * 9 - time * 3)
  const hue = (position[0] + position[1]) / 110 + time * 0.4
  for (let i = 0; i < 3; i++) {
    const tint = 0.62 + 0.38 * Math.cos(hue + i * 2.1)
    color[i] = tint * (0.55 + 0.45 * color[i]) * (0.3 + 0.7 * wave) * (1 - rim) + rim
  }
  if (rim > 0.35) point.glyph = '#'
  else if (wave > 0.6) point.glyph = WORD[Math.floor(point.x / (FONT_SIZE * 0.6)) % WORD.length]
  else point.glyph = RAMP[Math.floor((wave / 0.61) * RAMP.length)]
}

const glsl = `
vec4 fragment(Fragment f) {
  float rim = pow(max(abs(f.data.x), abs(f.data.y)), 9.0);
  float wave = 0.5 + 0.5 * cos(length(f.data.xy) * 9.0 - f.time * 3.0);
  float hue = (f.position.x + f.position.y) / 110.0 + f.time * 0.4;
  vec3 tint = 0.62 + 0.38 * cos(hue + vec3(0.0, 2.1, 4.2));
  return vec4(tint * (0.55 + 0.45 * f.color.rgb) * (0.3 + 0.7 * wave) * (1.0 - rim) + rim, 1.0);
}`

function Cube() {
  const dragged = useMouseRotate<GroupNode>({ inertia: true })
  const spun = useRef<GroupNode>(null)
  useFrame(({ time }) => void spun.current?.set({ rotation: [0.5 + time * 0.2, 0.65 + time * 0.35, 0] }))
  return (
    <group ref={dragged}>
      <group ref={spun}>
        {SIDES.map((rotation, side) => (
          <mesh key={side} rotation={rotation}>
            <plane width={HALF * 2} height={HALF * 2} segments={[12, 12]} />
            <shader vertex={vertex} fragment={fragment} glsl={glsl} smooth />
          </mesh>
        ))}
      </group>
    </group>
  )
}

export const ShaderCube: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      ascii={{ color: true, fontSize: FONT_SIZE }}
      background="#07080f"
      style={{ minHeight: 400 }}
    >
      <camera position={[0, 0, 660]} fov={34} />
      <Cube />
    </Canvas>
  ),
}
