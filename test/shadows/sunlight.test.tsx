import { Anchor, Sunlight } from 'lambent'
import { renderToPNG, renderToSVG } from 'lambent/server'
import { expect, test, vi } from 'vitest'
import { decodePng } from '../support/decode-png.ts'

const SIZE = { width: 240, height: 180 }

const stage = (light, card = {}) => (
  <>
    <camera projection="orthographic" position={[0, 0, 500]} />
    {light}
    <mesh geometry={<plane width={400} height={400} />} material={<material color="white" />} />
    <mesh position={[-50, 75, 50]} geometry={<plane width={20} height={20} />} {...card} />
  </>
)
const middleOf = (scene) => decodePng(renderToPNG(scene, SIZE)).pixel(120, 90)

test('with no props, a shadow has the ambient colour', () => {
  expect(middleOf(stage(<Sunlight />))).toEqual([0x79, 0x81, 0x9a, 255])
})

test("it takes a light's props", () => {
  expect(middleOf(stage(<Sunlight ambient="#204060" intensity={2} />))).toEqual([0x40, 0x80, 0xc0, 255])
})

test('castShadow={false} on a mesh, or on the sun, leaves a plain directional light', () => {
  const props = { direction: [1, -1.5, -1], ambient: '#222', diffuse: '#ccc' }
  const plain = middleOf(stage(<light type="directional" {...props} />))
  expect(middleOf(stage(<Sunlight {...props} />, { castShadow: false }))).toEqual(plain)
  expect(middleOf(stage(<Sunlight {...props} castShadow={false} />))).toEqual(plain)
  expect(middleOf(stage(<Sunlight {...props} />))).not.toEqual(plain)
})

test('what is anchored to the viewport casts no shadow', () => {
  const anchored = (
    <Anchor>
      <mesh position={[-60, 0, 0]} geometry={<plane width={40} height={40} />} />
    </Anchor>
  )
  const floor = <mesh position={[0, 0, -60]} geometry={<plane />} material={<material color="white" />} />
  const sun = <Sunlight direction={[1, 0, -1]} ambient="black" diffuse="white" />
  expect(
    middleOf(
      <>
        {sun}
        {floor}
        {anchored}
      </>,
    ),
  ).toEqual([180, 180, 180, 255])
  expect(
    middleOf(
      <>
        {sun}
        {floor}
        {anchored.props.children}
      </>,
    ),
  ).toEqual([0, 0, 0, 255])
})

test('a second sun lights without shadows, and says so', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const suns = ['red', 'lime'].map((color) => <Sunlight key={color} diffuse={color} ambient="black" />)
  expect(middleOf(stage(suns))).toEqual([0, Math.round(255 / Math.hypot(1, 1.5, 1)), 0, 255])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('only the first <Sunlight> casts shadows'))
  warn.mockRestore()
})

test.each([
  [<Sunlight softness={4} />, /<Sunlight>.*softness.*4.*from 0 to 1/],
  [<Sunlight direction={[0, 0, 0]} />, /<Sunlight>.*direction.*some length/],
  [<light shadows />, /<light>.*shadows.*true.*<Sunlight \/>/],
  [<light castShadow />, /<light>.*castShadow.*true.*<Sunlight \/>/],
  [<mesh castShadow="no" />, /<mesh>.*castShadow.*"no"/],
])('refuses %#', (element, message) => {
  expect(() => renderToSVG(stage(element), SIZE)).toThrow(message)
})
