import type { XmlElement } from '@rgrove/parse-xml'
import type { Rgba } from '../../color/color.ts'
import { LambentError } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'
import { diagonalOf, pathDataOf, type Attributes } from './basic-shapes.ts'
import { drawnChildrenOf, meetsConditions } from './conditions.ts'
import { Paints, readOpacity } from './paints.ts'
import { localName, parseSvg } from './parse-svg.ts'
import { flatten, readPathData, transformPath, type Subpath } from './path-data.ts'
import { readTransform, type Box } from './read-transform.ts'
import { extentOf, type Figure } from './regions.ts'
import { Styles, type Warn } from './style.ts'
import { IDENTITY, multiply, type Matrix } from './transform.ts'
import { readLength } from './units.ts'
import { NO_VARIABLES, type Variables } from './variables.ts'
import { enterViewport, readRootViewport } from './viewport.ts'

export interface PaintedFigure extends Figure {
  name: string
  color: Rgba
}

/** What an element takes from those around it. */
interface Scope {
  inherited: Attributes
  variables: Variables
  matrix: Matrix
  opacity: number
  viewport: number[]
  name?: string
  depth: number
}

const MOST_ELEMENTS = 20_000
const MOST_SEGMENTS = 200_000
const DEEPEST = 200
const INHERITED = /^(fill|stroke|color$|visibility$|paint-order$)/
const CONTAINERS = ['svg', 'g', 'a', 'switch']
const SKIPPED_ELEMENTS = ['text', 'image', 'foreignObject']
const SKIPPED_EFFECTS =
  /^(clip-path|mask|filter|stroke-dasharray|mix-blend-mode|marker(-start|-mid|-end)?|translate|rotate|scale|offset-path|vector-effect)$/

/** Every fill and stroke of an SVG file, in painting order. */
export function readDocument(text: string, warn: Warn): PaintedFigure[] {
  const { root, describe } = parseSvg(text, warn)
  const { viewport, pixelScale } = readRootViewport(root.attributes)
  const styles = new Styles(root, warn)
  const paints = new Paints(styles, warn)
  const figures: PaintedFigure[] = []
  let elements = 0
  let segments = 0

  function visit(element: XmlElement, outer: Scope, user?: Attributes): void {
    const tag = localName(element)
    const where = describe(element)
    if (++elements > MOST_ELEMENTS) throw tooMany(MOST_ELEMENTS, 'elements')
    if (outer.depth > DEEPEST) throw new LambentError(`${where} refers to itself, or lies over ${DEEPEST} levels deep.`)
    const { own, variables } = styles.of(element, outer.variables)
    if (own.display?.toLowerCase() === 'none' || !meetsConditions(element, warn)) return
    warnOfSkipped(tag, own, warn)
    const subpaths = readShape(pathDataOf(tag, own, outer.viewport), where)
    const box = transformBoxOf(own, subpaths, outer.viewport, where, warn)
    const scope: Scope = {
      inherited: {
        ...outer.inherited,
        ...Object.fromEntries(Object.entries(own).filter(([key]) => INHERITED.test(key))),
      },
      variables,
      matrix: own.transform ? multiply(outer.matrix, readTransform(own, box, where, warn)) : outer.matrix,
      opacity: outer.opacity * readOpacity(own.opacity),
      viewport: outer.viewport,
      name: (element !== root && own.id) || outer.name,
      depth: outer.depth + 1,
    }
    if (element !== root && ['use', 'svg', 'symbol'].includes(tag)) {
      Object.assign(scope, enterViewport(scope.matrix, scope.viewport, own, user))
    }
    if (tag === 'use') {
      const target = styles.linkOf(element)
      if (target) visit(target, scope, own)
      else warn(`${where} points at nothing in this file.`)
    } else if (CONTAINERS.includes(tag) || (tag === 'symbol' && user)) {
      for (const child of drawnChildrenOf(element, warn)) visit(child, scope)
    } else if (subpaths?.length) paint(subpaths, scope, tag, own['vector-effect'] === 'non-scaling-stroke')
  }

  function readShape(data: string | undefined, where: string): Subpath[] | undefined {
    if (data === undefined) return undefined
    const subpaths = data && data !== 'none' ? readPathData(data, `the path data of ${where}`) : []
    for (const subpath of subpaths) segments += subpath.segments.length || 1
    if (segments > MOST_SEGMENTS) throw tooMany(MOST_SEGMENTS, 'path segments')
    return subpaths
  }

  function paint(subpaths: Subpath[], scope: Scope, tag: string, hasFixedPen: boolean): void {
    const { inherited: style, matrix, name = tag } = scope
    if (/^(hidden|collapse)$/i.test(style.visibility ?? '')) return
    const add = (kind: string, fallback: string, figure: Partial<Figure>) => {
      const [red, green, blue, alpha] = paints.read(style[kind] ?? fallback, style.color)
      const color: Rgba = [red, green, blue, alpha * scope.opacity * readOpacity(style[`${kind}-opacity`])]
      if (color[3]) figures.push({ name, color, subpaths, matrix, ...figure })
    }
    const width = readLength(style['stroke-width'], diagonalOf(scope.viewport)) ?? 1
    const miterLimit = readLength(style['stroke-miterlimit'], 1) ?? 4
    const stroke = { width, miterLimit, join: style['stroke-linejoin'], cap: style['stroke-linecap'] }
    const isStrokeFirst = /fill|stroke/i.exec(style['paint-order'] ?? '')?.[0].toLowerCase() === 'stroke'
    for (const kind of isStrokeFirst ? ['stroke', 'fill'] : ['fill', 'stroke']) {
      if (kind === 'fill') add(kind, 'black', { evenOdd: style['fill-rule'] === 'evenodd' })
      else if (width > 0) add(kind, 'none', { stroke, ...(hasFixedPen && inPixels(subpaths, matrix, pixelScale)) })
    }
  }

  visit(root, { inherited: {}, variables: NO_VARIABLES, matrix: IDENTITY, opacity: 1, viewport, depth: 0 })
  return figures
}

function warnOfSkipped(tag: string, own: Attributes, warn: Warn): void {
  if (SKIPPED_ELEMENTS.includes(tag)) return warn(`<${tag}> is skipped. Convert it to paths.`)
  for (const [key, value = ''] of Object.entries(own)) {
    if (SKIPPED_EFFECTS.test(key) && !/^(none|normal|non-scaling-stroke)$/.test(value)) warn(`${key} is ignored.`)
  }
}

/** The box that `transform-box` names. Only a shape's own is known before what it holds has been read. */
function transformBoxOf(
  own: Attributes,
  subpaths: Subpath[] | undefined,
  viewport: number[],
  where: string,
  warn: Warn,
): Box {
  const kind = own['transform-box']?.toLowerCase() ?? 'view-box'
  if (kind === 'view-box' || (own.transform ?? 'none') === 'none' || subpaths?.length === 0) return [0, 0, ...viewport]
  if (!subpaths || !/^(fill|content)-box$/.test(kind)) {
    warn(`transform-box: ${kind} of ${where} is read as ${subpaths ? 'fill' : 'view'}-box. Use view-box coordinates.`)
  }
  if (!subpaths) return [0, 0, ...viewport]
  const { size } = extentOf(subpaths.flatMap(({ start, segments }) => [start, ...segments.flat()]))
  const { left, top, right, bottom } = extentOf(subpaths.flatMap((subpath) => flatten(subpath, size / 1e4 || 1)))
  return [left, top, right - left, bottom - top]
}

/** A path moved into the root's pixels, where its pen is neither scaled nor skewed, and the way back from there. */
const inPixels = (subpaths: Subpath[], matrix: Matrix, [x, y]: number[]) => ({
  subpaths: transformPath(subpaths, multiply([x, 0, 0, y, 0, 0], matrix)),
  matrix: [1 / x, 0, 0, 1 / y, 0, 0],
})

const tooMany = (limit: number, what: string) =>
  new LambentError(`the SVG draws over ${spell(limit)} ${what}, which is the limit. Simplify it.`)
