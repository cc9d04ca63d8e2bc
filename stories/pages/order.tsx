import { useId, useState } from 'react'

interface OrderProps {
  /** Colours by their names. */
  finishes: Record<string, string>
  color: string
  onColor(color: string): void
}

/** The half of the product card that is plain HTML. */
export function Order({ finishes, color, onColor }: OrderProps) {
  const group = useId()
  const [count, setCount] = useState(0)
  const choices = Object.entries(finishes)
  return (
    <div className="product-order">
      <p className="eyebrow">Portable speaker</p>
      <h1>Hearth One</h1>
      <p className="muted">Twenty hours of warm sound, in a case that you can carry with one finger.</p>
      <fieldset>
        <legend>
          Finish <span className="muted">{choices.find(([, value]) => value === color)?.[0]}</span>
        </legend>
        {choices.map(([name, value]) => (
          <input
            key={name}
            type="radio"
            name={group}
            aria-label={name}
            checked={value === color}
            onChange={() => onColor(value)}
            style={{ background: value }}
          />
        ))}
      </fieldset>
      <button className="action" onClick={() => setCount(count + 1)}>
        Add to basket · €149
      </button>
      <p className="muted" role="status">
        {count ? `${count} in your basket` : 'Free delivery and returns'}
      </p>
    </div>
  )
}
