export const LAYERS = {
  Edge: 'Answers from the city nearest to each visitor.',
  Compute: 'Starts with the first request, and stops after the last.',
  Queues: 'Holds every job until it is done.',
  Storage: 'Keeps three copies, and every version.',
}

export const LayerList = () => (
  <dl>
    {Object.entries(LAYERS).map(([name, text]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd className="muted">{text}</dd>
      </div>
    ))}
  </dl>
)
