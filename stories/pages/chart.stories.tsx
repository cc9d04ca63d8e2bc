import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Fit, Html, Label, OrbitControls, paletteOf, Studio, type CanvasProps } from 'lambent'
import { useState } from 'react'
import './chart.css'
import { BARS, MONTHS, type Bar } from './harvest.ts'
import { Site } from './site.tsx'
import { Totals } from './totals.tsx'

export default { title: 'Pages/Chart', tags: ['!autodocs'], args: { color: '#0d9f8a' } } satisfies Meta

const TEXT = { mode: 'fine', color: true, fontSize: 9 } as const
const TICK = { constantSize: true, size: 13, color: 'var(--muted)', fontFamily: 'inherit' } as const
const RULE = <geometry vertices={[-1, 0, 0, 11.5, 0, 0]} lines={[0, 1]} />
const TIP = { className: 'tag', verticalAlign: 'bottom', offset: [0, 12], keepInView: true } as const

/** A unit is a month along x, a megawatt-hour along y, and a year along z. */
function Plot({ shades, chosen, choose }: { shades: string[]; chosen: Bar; choose(bar: Bar): void }) {
  const [pointed, point] = useState<Bar>()
  const { name, month, value, row } = pointed ?? chosen
  return (
    <group scale={[16, 1.15, 18]} onPointerLeave={() => point(undefined)} onBlur={() => point(undefined)}>
      {BARS.map((bar) => (
        <mesh
          key={bar.name}
          aria-label={`${bar.name}, ${bar.value} MWh`}
          aria-pressed={bar === chosen}
          cursor="pointer"
          onClick={() => choose(bar)}
          onPointerEnter={() => point(bar)}
          onFocus={() => point(bar)}
          position={[bar.month, 0, bar.row]}
          geometry={<box from={[-0.35, 0, 0]} to={[0.35, bar.value, 0.6]} />}
          material={<material color={bar === chosen ? 'orange' : shades[bar.row]} />}
        />
      ))}
      {[25, 50, 75].map((y) => (
        <mesh key={y} position={[0, y, 0]} geometry={RULE} material={<material color="var(--rule)" />}>
          <Label {...TICK} position={[-1, 0, 0]} align="right" offset={[-4, 0]} children={y} />
        </mesh>
      ))}
      {MONTHS.map((month, x) => (
        <Label key={month} {...TICK} position={[x, 0, 2.7]} offset={[0, -12]} children={month[0]} />
      ))}
      <Html {...TIP} position={[month, value, row]} aria-hidden children={`${name} · ${value} MWh`} />
    </group>
  )
}

/** Point at a bar or tap it. The bars are one tab stop: the arrows move among them, and Enter or Space chooses. */
export const Chart: StoryObj<Pick<CanvasProps, 'backend'> & { color: string }> = {
  render: function Chart({ backend, color }) {
    const [chosen, choose] = useState(BARS[5])
    const shades = paletteOf(color, 'light').reverse()
    return (
      <Site name="Daylight" color={color}>
        <div className="chart">
          <h1>Energy made</h1>
          <p className="muted">Sample figures, in MWh a month</p>
          <Totals shades={shades} chosen={chosen} />
          <Canvas backend={backend} ascii={TEXT} className="chart-plot" aria-label="Energy made in each month">
            <camera projection="orthographic" position={[-220, 330, 900]} target={[0, 0, 0]} />
            <Studio />
            <OrbitControls scroll zoom={false} pan={false} limits={{ azimuth: [-0.3, 0.3], polar: [1.15, 1.45] }} />
            <Fit shape="box" padding={26} children={<Plot shades={shades} chosen={chosen} choose={choose} />} />
          </Canvas>
        </div>
      </Site>
    )
  },
}
