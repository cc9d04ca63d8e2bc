import { PALETTES } from 'lambent'
import { BACKENDS, BRAND, colorsOf, PALETTE_NAMES, SCENES, TEXT_MODES, type Settings } from './settings.ts'

interface ControlsProps {
  settings: Settings
  onChange(change: Partial<Settings>): void
}

export function Controls({ settings, onChange }: ControlsProps) {
  const colors = colorsOf(settings)

  const choice = (label: string, key: keyof Settings, options: readonly string[]) => (
    <div className="choice" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} aria-pressed={settings[key] === option} onClick={() => onChange({ [key]: option })}>
          {option}
        </button>
      ))}
    </div>
  )
  const slider = (
    label: string,
    key: 'density' | 'speed' | 'seed' | 'relief' | 'lights' | 'grain',
    min: number,
    max: number,
    step = 1,
  ) => (
    <label className="row">
      {label}
      <input
        type="range"
        {...{ min, max, step }}
        value={settings[key]}
        onChange={({ target }) => onChange({ [key]: target.valueAsNumber })}
      />
      <span aria-hidden>{settings[key]}</span>
    </label>
  )
  const toggle = (label: string, key: 'interactive' | 'paused' | 'object') => (
    <label>
      <input type="checkbox" checked={settings[key]} onChange={({ target }) => onChange({ [key]: target.checked })} />{' '}
      {label}
    </label>
  )

  return (
    <>
      <h2>Scene</h2>
      {choice('Scene', 'scene', Object.keys(SCENES))}
      {toggle('Stand an object in front', 'object')}
      <h2>Drawn by</h2>
      {choice('Backend', 'backend', BACKENDS)}
      {settings.backend === 'ascii' && choice('Text mode', 'textMode', TEXT_MODES)}
      <h2>Colours</h2>
      <div className="choice brand">
        <label>
          Your colour
          <input
            type="color"
            value={settings.color ?? BRAND}
            onChange={({ target }) => onChange({ color: target.value, colors: undefined })}
          />
        </label>
        {(['dark', 'light'] as const).map((scheme) => (
          <button
            key={scheme}
            aria-pressed={Boolean(settings.color) && !settings.colors && settings.scheme === scheme}
            onClick={() => onChange({ scheme, color: settings.color ?? BRAND, colors: undefined })}
          >
            {scheme}
          </button>
        ))}
      </div>
      <div className="swatches" role="group" aria-label="Palette">
        {PALETTE_NAMES.map((palette) => (
          <button
            key={palette}
            title={palette}
            aria-pressed={!settings.color && !settings.colors && settings.palette === palette}
            style={{ backgroundImage: `linear-gradient(45deg, ${PALETTES[palette]})` }}
            onClick={() => onChange({ palette, color: undefined, colors: undefined })}
          />
        ))}
      </div>
      <div className="stops">
        {colors.map((color, i) => (
          <input
            key={i}
            type="color"
            aria-label={`Colour ${i + 1}`}
            value={color}
            onChange={({ target }) => onChange({ colors: colors.map((other, k) => (k === i ? target.value : other)) })}
          />
        ))}
      </div>
      <h2>Form and motion</h2>
      {settings.scene === 'FlatSurface' && (
        <>
          {choice('Pattern', 'pattern', ['delaunay', 'grid'])}
          {slider('Relief', 'relief', 0, 3, 0.1)}
          {slider('Lights', 'lights', 1, 4)}
        </>
      )}
      {settings.scene === 'Silk' && slider('Grain', 'grain', 0, 1, 0.1)}
      {slider('Density', 'density', 0.2, 6, 0.1)}
      {slider('Speed', 'speed', 0, 5, 0.1)}
      {slider('Seed', 'seed', 1, 99)}
      <div className="toggles">
        {toggle('Follow the pointer', 'interactive')}
        {toggle('Pause', 'paused')}
      </div>
    </>
  )
}
