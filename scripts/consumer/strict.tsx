// What an app writes under every strict compiler option.
import { Canvas, FlatSurface, Label, Mesh, useFrame, type MeshNode, type MeshProps, type SceneEvent } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { useRef, type ComponentProps, type ComponentRef } from 'react'

const position = [0, 10, 0] as const
const triangle = { vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], faces: [[0, 1, 2]] } as const

export function Optional({ color, size, onClick }: { color?: string; size?: number; onClick?: () => void }) {
  const ref = useRef<MeshNode>(null)
  useFrame(() => void ref.current?.set({ scale: size }), { order: size })
  return (
    <Canvas background={color} fps={size} ascii={{ fontSize: size }} onFallback={onClick} ref={undefined}>
      <mesh ref={ref} onClick={onClick} geometry={<box size={size} />} material={<material color={color} />} />
      <Mesh key={color} position={position} onClick={onClick} geometry={<geometry {...triangle} />} />
      <Label size={size} color={color} />
      <FlatSurface colors={['red', 'blue'] as const} seed={size} />
    </Canvas>
  )
}

export const still = (width?: number) => renderToSVG(<mesh />, { width })

export const inferred = <mesh onClick={(event) => event.point[0] satisfies number} />
export const node = (mesh: ComponentRef<'mesh'>): MeshNode => mesh
export const passOn = (props: ComponentProps<'mesh'>): MeshProps => props
export const passBack = (props: MeshProps) => <mesh {...props} />
export const call = (props: ComponentProps<'mesh'>, event: SceneEvent) => props.onClick?.(event)

export const mistakes = [
  // @ts-expect-error A colour belongs to the material.
  <mesh key="color" color="red" />,
  // @ts-expect-error There is no such prop.
  <mesh key="spelling" postion={position} />,
  // @ts-expect-error A handler gets an event.
  <mesh key="handler" onClick={(count: number) => count} />,
  // @ts-expect-error The event is the scene's, not the DOM's.
  <mesh key="event" onClick={(event) => event.clientX} />,
  // @ts-expect-error The capitalised elements take none of the DOM's props.
  <Mesh key="class" className="a" />,
]
