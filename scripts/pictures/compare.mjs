import { extname } from 'node:path'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../build/chromium.mjs'

/** A pixel has changed if a channel is further off than this, out of 255. A picture has if more than this share of its pixels have. */
const CHANNEL_SLACK = 2
const PIXEL_SLACK = 0.0002

const MEDIA_TYPES = { '.png': 'image/png', '.svg': 'image/svg+xml' }

/**
 * Of pictures `{ file, kept, drawn }`, those whose two versions do not look the same.
 *
 * Bytes cannot settle that: versions of Node round `Math.pow` and its like differently, which can reorder paths or move a corner.
 * So where the bytes differ, one browser paints both, and its own ways of painting cancel out.
 */
export async function findChanged(pictures) {
  const doubtful = pictures.filter(({ kept, drawn }) => !kept.equals(drawn))
  if (!doubtful.length) return []
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage()
    const changed = []
    for (const picture of doubtful) {
      const toURL = (bytes) => `data:${MEDIA_TYPES[extname(picture.file)]};base64,${bytes.toString('base64')}`
      const share = await page.evaluate(changedShare, [toURL(picture.kept), toURL(picture.drawn), CHANNEL_SLACK])
      if (share > PIXEL_SLACK) changed.push(picture)
    }
    return changed
  } finally {
    await browser.close()
  }
}

/** Runs in the browser. An image that cannot be read, or has another size, has changed all over. */
async function changedShare([keptURL, drawnURL, slack]) {
  async function paint(src) {
    const image = Object.assign(new Image(), { src })
    await image.decode()
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true })
    context.drawImage(image, 0, 0)
    return context.getImageData(0, 0, image.width, image.height)
  }
  /** Weighted by alpha, as the colour of a pixel that hardly shows means little. */
  const channel = ({ data }, at, i) => (i === 3 ? data[at + 3] : (data[at + i] * data[at + 3]) / 255)

  const [kept, drawn] = [await paint(keptURL).catch(() => null), await paint(drawnURL)]
  if (kept?.width !== drawn.width || kept.height !== drawn.height) return 1
  let changed = 0
  for (let at = 0; at < drawn.data.length; at += 4) {
    if ([0, 1, 2, 3].some((i) => Math.abs(channel(kept, at, i) - channel(drawn, at, i)) > slack)) changed++
  }
  return changed / (drawn.width * drawn.height)
}
