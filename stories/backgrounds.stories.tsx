import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  Constellation,
  DotField,
  FlatSurface,
  FloatingSolids,
  Hero,
  Horizon,
  paletteOf,
  PALETTES,
  Silk,
  Terrain,
  type CanvasProps,
  type FlatSurfaceProps,
  type PaletteName,
  type SilkProps,
} from 'lambent'
import { useState, type CSSProperties } from 'react'

export default {
  title: 'Backgrounds',
  component: FlatSurface,
  subcomponents: { Hero },
  args: { density: 1, speed: 1, seed: 1, interactive: true },
  argTypes: {
    color: { control: 'color' },
    scheme: { control: 'inline-radio', options: ['dark', 'light'] },
    palette: { control: 'select', options: Object.keys(PALETTES) },
    density: { control: { type: 'range', min: 0.2, max: 5, step: 0.1 } },
    speed: { control: { type: 'range', min: 0, max: 5, step: 0.1 } },
  },
} satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'> & FlatSurfaceProps & SilkProps>

/** Text has no backdrop of its own, so the canvas gets the palette's. */
function paperFor({ color, scheme, palette }: FlatSurfaceProps, own: PaletteName) {
  const named = PALETTES[palette ?? own]
  return color || scheme ? paletteOf(color ?? named[3], scheme === 'light' ? 'light' : 'dark')[0] : named[0]
}

/** Slow folds of cloth, under a light that follows the pointer. */
export const Folds: Story = {
  name: 'Silk',
  args: { color: '#635bff', grain: 0 },
  argTypes: { grain: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'dusk')}
      ascii={{ mode: 'fine', color: true, fontSize: 9 }}
      style={{ minHeight: 400 }}
    >
      <Silk {...props} />
    </Canvas>
  ),
}

/** A sea of dots that swells under the pointer. */
export const Dots: Story = {
  name: 'DotField',
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'ocean')}
      ascii={{ color: true, mode: 'braille', fontSize: 9 }}
      style={{ minHeight: 400 }}
    >
      <DotField {...props} />
    </Canvas>
  ),
}

/** Facets under lights that wander, or chase the pointer. */
export const Facets: Story = {
  name: 'FlatSurface',
  args: { pattern: 'delaunay', relief: 1, lights: 2 },
  argTypes: {
    pattern: { control: 'inline-radio', options: ['delaunay', 'grid'] },
    relief: { control: { type: 'range', min: 0, max: 3, step: 0.1 } },
    lights: { control: { type: 'range', min: 1, max: 4 } },
  },
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'dusk')}
      ascii={{ mode: 'fine', color: true, fontSize: 10 }}
      style={{ minHeight: 400 }}
    >
      <FlatSurface {...props} />
    </Canvas>
  ),
}

/** A flight up a low-poly valley. */
export const Valley: Story = {
  name: 'Terrain',
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'dusk')}
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Terrain {...props} />
    </Canvas>
  ),
}

/** A wireframe plain under a striped sun. */
export const Grid: Story = {
  name: 'Horizon',
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'ocean')}
      ascii={{ color: true, mode: 'braille', fontSize: 9 }}
      style={{ minHeight: 400 }}
    >
      <Horizon {...props} />
    </Canvas>
  ),
}

/** Stars that link up around the pointer. */
export const Stars: Story = {
  name: 'Constellation',
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'aurora')}
      ascii={{ color: true, mode: 'braille', fontSize: 9 }}
      style={{ minHeight: 400 }}
    >
      <Constellation {...props} />
    </Canvas>
  ),
}

/** Solids that leave the middle free for a headline. */
export const Solids: Story = {
  name: 'FloatingSolids',
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paperFor(props, 'ember')}
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <FloatingSolids {...props} />
    </Canvas>
  ),
}

const BRANDS = [
  ['#635bff', Silk],
  ['#10b981', DotField],
  ['#ff5a1f', FlatSurface],
  ['#e11d74', Silk],
] as const

/** One colour makes the whole palette, for white text or for black. */
export const OneColor: Story = {
  parameters: { controls: { exclude: ['color', 'scheme', 'palette'] } },
  render: ({ backend, ...props }) => (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', height: '100%', minHeight: 400 }}>
      {(['dark', 'light'] as const).flatMap((scheme) =>
        BRANDS.map(([color, Background]) => (
          <Hero
            key={scheme + color}
            style={{ color: scheme === 'dark' ? 'white' : 'black', fontWeight: 600 }}
            backdrop={
              <Canvas
                backend={backend}
                background={paletteOf(color, scheme)[0]}
                ascii={{ mode: 'fine', color: true, fontSize: 8 }}
              >
                <Background {...props} color={color} scheme={scheme} />
              </Canvas>
            }
          >
            {color}
          </Hero>
        )),
      )}
    </div>
  ),
}

/** Five palettes for light text, and three for dark. */
export const Palettes: Story = {
  parameters: { controls: { exclude: ['color', 'scheme', 'palette'] } },
  render: ({ backend, ...props }) => (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', height: '100%', minHeight: 400 }}>
      {(Object.keys(PALETTES) as PaletteName[]).map((palette, i) => (
        <Hero
          key={palette}
          style={{ color: i < 5 ? 'white' : '#223', fontWeight: 600 }}
          backdrop={
            <Canvas
              backend={backend}
              background={PALETTES[palette][0]}
              ascii={{ mode: 'fine', color: true, fontSize: 8 }}
            >
              <FlatSurface {...props} palette={palette} />
            </Canvas>
          }
        >
          {palette}
        </Hero>
      ))}
    </div>
  ),
}

/** The scene follows the page's custom properties, with no re-render of its own. */
export const PageColors: Story = {
  parameters: { controls: { exclude: ['color', 'scheme', 'palette'] } },
  render: function PageColors({ backend, ...props }) {
    const [dark, setDark] = useState(false)
    const theme = dark ? { '--paper': '#07130f', '--brand': '#16a877' } : { '--paper': '#fffaf2', '--brand': '#ff9450' }
    return (
      <Hero
        style={
          {
            ...theme,
            height: '100%',
            minHeight: 400,
            justifyItems: 'center',
            color: dark ? 'white' : '#2b1708',
          } as CSSProperties
        }
        backdrop={
          <Canvas backend={backend} background="var(--paper)" ascii={{ mode: 'fine', color: true }}>
            <FlatSurface {...props} colors={['var(--paper)', 'var(--paper)', 'var(--brand)']} />
          </Canvas>
        }
      >
        <h1>In your own colours</h1>
        <label>
          <input type="checkbox" checked={dark} onChange={(event) => setDark(event.target.checked)} /> Dark theme
        </label>
      </Hero>
    )
  },
}
