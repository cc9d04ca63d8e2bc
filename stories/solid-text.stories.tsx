// Pacifico is by the Pacifico Project Authors, and Source Sans by Adobe. Both are under the SIL Open Font License.
import pacifico from '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2?url&no-inline'
import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  GroundShadow,
  OrbitControls,
  SolidText,
  Studio,
  useFrame,
  type CanvasProps,
  type GroupNode,
  type SolidTextProps,
} from 'lambent'
import { Suspense, useRef, type ReactNode } from 'react'
import sourceSans from 'source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2?url&no-inline'

export default { title: 'Components/Solid text', subcomponents: { SolidText } } satisfies Meta

type Backend = Pick<CanvasProps, 'backend'>

function Sway({ children }: { children: ReactNode }) {
  const ref = useRef<GroupNode>(null)
  useFrame(({ time }) => void ref.current?.set({ rotation: [0.2, Math.cos(time / 2) * -0.35, 0.06] }))
  return <group ref={ref}>{children}</group>
}

/** Letters that join become one solid, so the bevel runs around the whole word. */
export const Sign: StoryObj<Backend> = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 6 }}>
      <Studio />
      <Suspense>
        <Sway>
          <SolidText
            font={pacifico}
            size={124}
            depth={20}
            bevel={4}
            position={[0, 10, 0]}
            material={<material color="#ff7a59" shading="phong" smooth />}
          >
            Lambent
          </SolidText>
        </Sway>
      </Suspense>
    </Canvas>
  ),
}

type Settings = Pick<SolidTextProps, 'size' | 'depth' | 'bevel' | 'fontWeight' | 'letterSpacing' | 'align'> & {
  text: string
}

/** A variable font, at any weight. Drag to turn it. */
export const Playground: StoryObj<Backend & Settings> = {
  args: {
    text: 'Type &\nVolume',
    size: 130,
    depth: 22,
    bevel: 3,
    fontWeight: 700,
    letterSpacing: 0.02,
    align: 'center',
  },
  argTypes: {
    size: { control: { type: 'range', min: 20, max: 240 } },
    depth: { control: { type: 'range', min: 0, max: 120 } },
    bevel: { control: { type: 'range', min: 0, max: 12, step: 0.5 } },
    fontWeight: { control: { type: 'range', min: 200, max: 900, step: 10 } },
    letterSpacing: { control: { type: 'range', min: -0.1, max: 0.4, step: 0.01 } },
    align: { control: 'inline-radio', options: ['left', 'center', 'right'] },
  },
  render: ({ backend, text, ...settings }) => (
    <Canvas backend={backend} background="#faf6ee" ascii={{ mode: 'fine', color: true, fontSize: 6 }}>
      <Studio />
      <camera position={[190, 150, 720]} fov={28} />
      <OrbitControls inertia scroll />
      <Suspense>
        <GroundShadow>
          <SolidText font={sourceSans} color="#7a73ff" lineHeight={1} {...settings}>
            {text}
          </SolidText>
        </GroundShadow>
      </Suspense>
    </Canvas>
  ),
}
