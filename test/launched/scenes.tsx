import { Label, Sprite, toon } from 'lambent'
import { box, Material, MeshNode, Scene, toPNG } from 'lambent/core'

export const SIZE = { width: 240, height: 180 }
export const BACKGROUND = '#123'

const cube = new MeshNode({
  geometry: box({ size: 30 }),
  material: new Material({ color: 'gold' }),
  rotation: [1, 1, 0],
})
const png = toPNG(new Scene().add(cube), { width: 64, height: 64, background: '#f008' })
const src = `data:image/png;base64,${btoa(String.fromCharCode(...png))}`

const solid = <mesh rotation={[0.4, 0.6, 0]} geometry={<box size={70} />} material={<material color="dodgerblue" />} />

export const SCENES = {
  'smooth shading': (
    <>
      <mesh position={[-55, 0, 0]} geometry={<sphere radius={50} />}>
        <material color="tomato" shading="phong" smooth />
      </mesh>
      <mesh position={[55, 0, 0]} geometry={<sphere radius={50} />}>
        <material ramp={toon('navy', 'teal', 'white')} smooth />
      </mesh>
    </>
  ),
  translucency: (
    <>
      {solid}
      <mesh position={[-45, 0, 10]} geometry={<icosphere radius={50} detail={1} />}>
        <material color="gold" opacity={0.5} side="double" />
      </mesh>
      <mesh position={[50, 0, 10]} geometry={<sphere radius={45} />}>
        <material color="tomato" opacity={0.6} smooth />
      </mesh>
      <mesh rotation={[0.2, 1, 0]} geometry={<box size={95} />}>
        <material color="#fff8" wireframe strokeWidth={5} />
      </mesh>
    </>
  ),
  sprites: (
    <>
      {solid}
      <Sprite src={src} width={64} height={64} position={[-45, 20, 10]} />
      <Sprite src={src} width={40} height={80} position={[70, -10, 0]} columns={2} frame={1} opacity={0.6} />
    </>
  ),
  labels: (
    <>
      {solid}
      <Label position={[0, 65, 0]} size={28} fontFamily="monospace" color="gold">
        {'<a> & "b"'}
      </Label>
      <Label position={[-100, -25, 0]} size={28} fontFamily="monospace" align="left" color="white">
        {'Half\nhidden'}
      </Label>
    </>
  ),
}
