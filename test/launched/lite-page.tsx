// An app on `lambent/lite`, whose scene and backend the test changes through `window.show`.
import { Canvas, FlatSurface, GroundShadow, Studio, Sunlight } from 'lambent/lite'
import { Component, createRef } from 'react'
import { createRoot } from 'react-dom/client'

class Boundary extends Component {
  state = { error: null }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    const { error } = this.state
    return error ? <button onClick={() => this.setState({ error: null })}>{error.message}</button> : this.props.children
  }
}

const card = (color, props = {}) => (
  <mesh
    geometry={<plane width={100} height={100} />}
    material={<material shading="unlit" color={color} />}
    {...props}
  />
)
const NOTCHED = [
  [-50, -50],
  [50, -50],
  [50, 50],
  [0, -20],
  [-50, 50],
]

const scenes = {
  hero: <FlatSurface />,
  card: card('#ff0000'),
  glass: (
    <>
      {card('#ff0000')}
      {card('rgb(0 0 255 / 0.5)')}
    </>
  ),
  shaded: card('', { material: <shader glsl="vec4 fragment(Fragment f) { return vec4(0, 0, 1, 1); }" /> }),
  clickable: card('#ff0000', { onClick: () => (document.title = 'clicked') }),
  notched: card('#0000ff', { geometry: <extrusion outline={NOTCHED} depth={1} /> }),
  grounded: (
    <>
      <Studio />
      <group rotation={[Math.PI / 2, 0, 0]}>
        <GroundShadow color="#0000ff" opacity={1} softness={0}>
          {card('', { rotation: [Math.PI / 2, 0, 0], material: <material /> })}
        </GroundShadow>
      </group>
    </>
  ),
  sunlit: (
    <>
      <Sunlight direction={[1, 0, -1]} ambient="#0000ff" diffuse="#ff0000" />
      {card('', { material: <material color="white" /> })}
      {card('', { position: [-300, 0, 300], material: <material /> })}
    </>
  ),
  rare: card('lab(54.29 80.8 69.89)'),
}

const root = createRoot(document.getElementById('app'), { onCaughtError() {} })
window.canvas = createRef()
window.show = (scene, backend) =>
  root.render(
    <Boundary>
      <Canvas ref={window.canvas} backend={backend} background="white" style={{ width: 200, height: 200 }}>
        {scenes[scene]}
      </Canvas>
    </Boundary>,
  )
