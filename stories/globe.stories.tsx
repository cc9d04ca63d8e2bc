import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Globe, Hero, Html, paletteOf, Place, type CanvasProps, type GlobeProps } from 'lambent'
import { useState } from 'react'
import { CITIES, ROUTES, type City } from './globe-places.ts'

export default {
  title: 'Globe',
  component: Globe,
  subcomponents: { Place },
  args: { color: '#635bff', scheme: 'dark', density: 1, speed: 1 },
  argTypes: {
    color: { control: 'color' },
    scheme: { control: 'inline-radio', options: ['dark', 'light'] },
    density: { control: { type: 'range', min: 0.2, max: 4, step: 0.1 } },
    speed: { control: { type: 'range', min: 0, max: 5, step: 0.1 } },
  },
} satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'> & GlobeProps & { color: string; scheme: 'dark' | 'light' }>

const MARKERS = Object.values(CITIES)
const TEXT = { color: true, mode: 'braille', fontSize: 9 } as const
const TAG = { padding: '3px 10px', borderRadius: 12, fontSize: 13, fontWeight: 600 }
const INKS = { dark: 'white', light: 'black' }

/** Markers and routes by latitude and longitude. Drag to turn it. */
export const Routes: Story = {
  render: ({ backend, ...props }) => (
    <Canvas
      backend={backend}
      background={paletteOf(props.color, props.scheme)[0]}
      ascii={TEXT}
      style={{ minHeight: 400 }}
    >
      <Globe {...props} markers={MARKERS} arcs={ROUTES} />
    </Canvas>
  ),
}

/** `focus` flies to a place, and `<Place>` stands things on the ground. */
export const Focus: Story = {
  args: { color: '#0070f3', scheme: 'light' },
  render: function Focus({ backend, ...props }) {
    const [city, setCity] = useState<City>('Mumbai')
    const ink = INKS[props.scheme]
    const [paper] = paletteOf(props.color, props.scheme)
    return (
      <Hero
        style={{ height: '100%', minHeight: 400, placeContent: 'start', color: ink }}
        backdrop={
          <Canvas backend={backend} background={paper} ascii={TEXT}>
            <Globe {...props} focus={CITIES[city]} markers={MARKERS} arcs={ROUTES}>
              <Place location={CITIES[city]}>
                <Html verticalAlign="bottom" offset={[0, 14]} style={{ ...TAG, color: paper, background: ink }}>
                  {city}
                </Html>
              </Place>
            </Globe>
          </Canvas>
        }
      >
        <label style={{ margin: 16 }}>
          Fly to{' '}
          <select value={city} onChange={(event) => setCity(event.target.value as City)}>
            {Object.keys(CITIES).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </Hero>
    )
  },
}

/** A large globe, set low, makes a horizon for a headline. */
export const Rising: Story = {
  args: { color: '#139fd0', density: 2.5 },
  render: ({ backend, ...props }) => (
    <Hero
      style={{ height: '100%', minHeight: 400, placeContent: 'start center', color: INKS[props.scheme] }}
      backdrop={
        <Canvas backend={backend} background={paletteOf(props.color, props.scheme)[0]} ascii={TEXT}>
          <Globe {...props} size={1.6} offset={[0, -0.7]} markers={MARKERS} arcs={ROUTES} />
        </Canvas>
      }
    >
      <h1 style={{ margin: '9vh 1rem 0', fontSize: 'clamp(1.8rem, 5vw, 4rem)', letterSpacing: '-0.03em' }}>
        Close to everyone.
      </h1>
    </Hero>
  ),
}
