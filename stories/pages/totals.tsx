import { YEARS, type Bar } from './harvest.ts'

/** The chart's legend, in plain HTML: each year's sum, and the chosen bar. */
export function Totals({ shades, chosen }: { shades: string[]; chosen: Bar }) {
  const sums = YEARS.map(({ year, output }) => ({ name: year, value: output.reduce((sum, value) => sum + value) }))
  return (
    <dl aria-live="polite">
      {[...sums, chosen].map(({ name, value }, i) => (
        <div key={i} style={{ borderColor: i < sums.length ? shades[i] : 'orange' }}>
          <dt className="muted">{name}</dt>
          <dd>
            {value} <small>MWh</small>
          </dd>
        </div>
      ))}
    </dl>
  )
}
