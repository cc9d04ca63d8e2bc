import { Anchor, GroundShadow, Studio } from 'lambent'

export const Star = () => (
  <>
    <Studio />
    <Anchor x={0.58} y={0.7}>
      <group rotation={[0.2, -0.45, 0]} scale={1.5}>
        <GroundShadow opacity={0.7}>
          <mesh geometry={<extrusion depth={36} bevel={12} />}>
            <material color="#ffc94d" shading="phong" smooth />
          </mesh>
        </GroundShadow>
      </group>
    </Anchor>
  </>
)

/** The same, for the code to copy. */
export const STAR_IMPORTS = ['Anchor', 'GroundShadow', 'Studio']
export const STAR_JSX = `
      <Studio />
      <Anchor x={0.58} y={0.7}>
        <group rotation={[0.2, -0.45, 0]} scale={1.5}>
          <GroundShadow opacity={0.7}>
            <mesh geometry={<extrusion depth={36} bevel={12} />}>
              <material color="#ffc94d" shading="phong" smooth />
            </mesh>
          </GroundShadow>
        </group>
      </Anchor>`
