import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Globe, Html, Place, type CanvasProps } from 'lambent'
import { useState } from 'react'
import { CITIES, ROUTES, type City } from '../globe-places.ts'
import './globe.css'
import { Site } from './site.tsx'

export default { title: 'Pages/Network', tags: ['!autodocs'], args: { color: '#0a84ff' } } satisfies Meta

const TEXT = { mode: 'fine', color: true, fontSize: 8 } as const
const NAMES = Object.keys(CITIES) as City[]

/** Choose a city in the list or on the globe, which flies there. Drag to turn it. */
export const Network: StoryObj<Pick<CanvasProps, 'backend'> & { color: string }> = {
  render: function Network({ backend, color }) {
    const [chosen, choose] = useState<City>()
    const toggle = (city: City) => ({
      className: 'tag',
      children: city,
      'aria-pressed': city === chosen,
      onClick: () => choose(city === chosen ? undefined : city),
    })
    return (
      <Site name="Meridian" color={color}>
        <div className="network">
          <div className="network-intro">
            <p className="eyebrow">The network</p>
            <h1>Ten cities, on one private backbone.</h1>
            <p className="muted">
              Pick a home for your data. It reaches the other nine without touching the open internet.
            </p>
          </div>
          <Canvas backend={backend} ascii={TEXT} className="network-globe" aria-label="The cities and their routes">
            <Globe
              color={color}
              scheme="auto"
              backdrop={false}
              density={1.5}
              focus={chosen && CITIES[chosen]}
              markers={Object.values(CITIES)}
              arcs={ROUTES}
            >
              {NAMES.map((city) => (
                <Place key={city} location={CITIES[city]}>
                  <Html keepInView verticalAlign="bottom" offset={[0, 10]}>
                    {/* The list has every city for the keyboard. */}
                    <button {...toggle(city)} tabIndex={-1} />
                  </Html>
                </Place>
              ))}
            </Globe>
          </Canvas>
          <ul aria-label="Cities">
            {NAMES.map((city) => (
              <li key={city}>
                <button {...toggle(city)} />
              </li>
            ))}
          </ul>
        </div>
      </Site>
    )
  },
}
