import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Mesh } from '../../reconciler/elements/twins.ts'
import * as check from '../../src/errors/checks.ts'
import { Material } from '../../src/scene/material.ts'
import type { Picture } from '../../src/scene/picture.ts'
import { quad } from '../picture/quad.ts'
import { spritePicture } from './sprite-picture.ts'
import { canLoadImages, useImage } from './use-image.ts'

export interface SpriteProps extends Omit<MeshProps, 'geometry' | 'material'> {
  /** The image's URL. */
  src: string
  /** Units. Default: a frame's width in pixels, or what keeps its proportions; on a server, `height` or 64. */
  width?: number
  /** Units. Default: as for `width`. */
  height?: number
  /** Frames across the sheet. Default: 1. */
  columns?: number
  /** Frames down the sheet. Default: 1. */
  rows?: number
  /** How many frames there are, if the last row is not full. Default: `columns` × `rows`. */
  frames?: number
  /** The frame to show, counted along the rows from 0. It wraps around. Default: 0. */
  frame?: number
  /** Frames a second to play at, from `frame` at time 0. Default: 0. */
  fps?: number
  /** Keeps the image's pixels square and sharp. Default: false. */
  pixelated?: boolean
  /** From 0 to 1. Default: 1. */
  opacity?: number
  /** Faces the camera. If false, it lies in its own x–y plane. Default: true. */
  billboard?: boolean
  /** Called if the image cannot be loaded. Default: the error goes to the nearest error boundary. */
  onError?(error: Error): void
}

const UNKNOWN_SIDE = 64
const count = check.integerIn(1)

/** An image, or one frame of a sheet. It shows nothing until the image has loaded. */
export function Sprite(props: SpriteProps): ReactNode {
  const { src, width, height, columns = 1, rows = 1, pixelated = false, onError, ...rest } = props
  const { frames = columns * rows, frame = 0, fps = 0, opacity, ...mesh } = rest
  check.integerIn(1, count('Sprite', 'columns', columns) * count('Sprite', 'rows', rows))('Sprite', 'frames', frames)
  check.finite('Sprite', 'frame', frame)
  check.finite('Sprite', 'fps', fps)
  check.fraction('Sprite', 'opacity', opacity ?? 1)
  if (width !== undefined) check.positive('Sprite', 'width', width)
  if (height !== undefined) check.positive('Sprite', 'height', height)
  const image = useImage(check.string('Sprite', 'src', src), onError)

  const sheet = useMemo(() => {
    if (!image && canLoadImages()) return null
    const frameWidth = image?.width ? image.width / columns : UNKNOWN_SIDE
    const frameHeight = image?.height ? image.height / rows : UNKNOWN_SIDE
    const across = width ?? (height ?? frameHeight) * (frameWidth / frameHeight)
    const down = height ?? across * (frameHeight / frameWidth)
    const pictures: Picture[] = []
    const source = { src, image, columns, rows, pixelated }
    return {
      geometry: quad(across, down, 0.5, 0.5),
      picture: (index: number) => (pictures[index] ??= spritePicture(source, index)),
    }
  }, [src, image, width, height, columns, rows, pixelated])

  const state = useScene()
  const [material] = useState(() => new Material({ shading: 'unlit', side: 'double' }))
  function show() {
    const index = Math.floor(frame + state.time * fps + 1e-9) % frames
    const picture = sheet?.picture(index < 0 ? index + frames : index) ?? null
    if (material.picture !== picture) material.picture = picture
  }
  useLayoutEffect(() => {
    show()
    material.set({ opacity })
    state.invalidate()
  })
  useFrame(fps !== 0 && show)
  return <Mesh {...mesh} billboard={mesh.billboard ?? true} geometry={sheet?.geometry} material={material} />
}
