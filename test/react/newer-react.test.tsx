import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

/** The warnings from drawing twice under a React that gives this version. */
async function warningsUnder(version) {
  vi.resetModules()
  vi.doMock('react', async (importOriginal) => ({ ...(await importOriginal<object>()), version }))
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { renderToSVG } = await import('lambent/server')
  for (let i = 0; i < 2; i++) expect(renderToSVG(<mesh geometry={<box />} />)).toContain('<path')
  return warn.mock.calls.flat()
}

test.each(['19.4.0', '19.10.2', '20.0.0-canary'])(
  'React %s draws, with one warning in development',
  async (version) => {
    const inDevelopment = [expect.stringContaining(`React ${version} is newer than 19.3`)]
    expect(await warningsUnder(version)).toEqual(process.env.NODE_ENV === 'production' ? [] : inDevelopment)
  },
)

test.each(['19.0.0', '19.3.9'])('React %s gives no warning', async (version) => {
  expect(await warningsUnder(version)).toEqual([])
})
