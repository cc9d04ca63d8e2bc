import type { XmlElement } from '@rgrove/parse-xml'
import { LambentError } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'
import { diagonalOf, pathDataOf, type Attributes } from './basic-shapes.ts'
import { drawnChildrenOf, meetsConditions } from './conditions.ts'
import { Effects, SOLID, type ReadContent } from './effects.ts'
import type { Coat, Group, Layer } from './layer.ts'
import { Gradient } from './paint/gradient.ts'
import { Paints } from './paint/paints.ts'
import { childrenOf, localName, parseSvg } from './parse-svg.ts'
import { readPathData, transformPath, type Subpath } from './path-data.ts'
import { readTransform } from './read-transform.ts'
import { inherit, Styles, type Warn } from './style.ts'
import { IDENTITY, invert, multiply, type Matrix } from './transform.ts'
import { readLength, readOpacity } from './units.ts'
import { boxAround, type Box, type UserSpace } from './user-space.ts'
import { NO_VARIABLES, type Variables } from './variables.ts'
import { enterViewport, moveTo, readRootViewport } from './viewport.ts'

/** What an element takes from those around it. */
interface Scope {
  inherited: Attributes
  variables: Variables
  matrix: Matrix
  viewport: number[]
  name?: string
  isInClip: boolean
  /** The paths read so far, painted or not, for the boxes of groups. */
  paths: { subpaths: Subpath[]; matrix: Matrix }[]
}

const MOST_ELEMENTS = 20_000
const MOST_SEGMENTS = 200_000
const DEEPEST = 200
const CONTAINERS = ['svg', 'g', 'a', 'switch']
const SKIPPED_ELEMENTS = ['text', 'image', 'foreignObject']
const SKIPPED_EFFECTS =
  /^(stroke-dasharray|marker(-start|-mid|-end)?|translate|rotate|scale|offset-path|vector-effect)$/

/** All that an SVG file paints. */
export function readDocument(text: string, warn: Warn): Group {
  const { root, describe } = parseSvg(text, warn)
  const { viewport, pixelScale } = readRootViewport(root.attributes)
  const styles = new Styles(root, warn)
  const paints = new Paints(styles, warn)
  const readContent: ReadContent = (element, { matrix, viewport }) => {
    const isInClip = localName(element) === 'clipPath'
    const scope: Scope = { ...styles.within(element), matrix, viewport, isInClip, paths: [] }
    return childrenOf(element).flatMap((child) => visit(child, scope))
  }
  const effects = new Effects(styles, readContent, warn)
  let elements = 0
  let segments = 0
  let depth = 0

  function visit(element: XmlElement, outer: Scope, user?: Attributes): Layer[] {
    const tag = localName(element)
    const where = describe(element)
    if (++elements > MOST_ELEMENTS) throw tooMany(MOST_ELEMENTS, 'elements')
    if (depth > DEEPEST) throw new LambentError(`${where} refers to itself, or lies over ${DEEPEST} levels deep.`)
    const { own, variables } = styles.of(element, outer.variables)
    if (own.display?.toLowerCase() === 'none' || !meetsConditions(element, warn)) return []
    warnOfSkipped(tag, own, warn)
    const subpaths = readShape(pathDataOf(tag, own, outer.viewport), where)
    const box = transformBoxOf(own, subpaths, outer.viewport, where, warn)
    const scope: Scope = {
      ...outer,
      inherited: inherit(outer.inherited, own),
      variables,
      matrix: own.transform ? multiply(outer.matrix, readTransform(own, box, where, warn)) : outer.matrix,
      name: (element !== root && own.id) || outer.name,
    }
    if (tag === 'use') scope.matrix = moveTo(scope.matrix, scope.viewport, own)
    const hasViewport = tag === 'symbol' || (tag === 'svg' && element !== root)
    const inner = hasViewport ? enterViewport(scope.matrix, scope.viewport, own, user) : null
    if (inner) Object.assign(scope, { matrix: inner.matrix, viewport: inner.viewport })
    const space = spaceOf(scope)
    let layers: Layer[] = []
    depth++
    if (tag === 'use') {
      const target = styles.linkOf(element)
      if (target) layers = visit(target, scope, own)
      else warn(`${where} points at nothing in this file.`)
    } else if (CONTAINERS.includes(tag) || (tag === 'symbol' && user)) {
      layers = drawnChildrenOf(element, warn).flatMap((child) => visit(child, scope))
    } else if (subpaths?.length) {
      scope.paths.push({ subpaths, matrix: scope.matrix })
      layers = coatsOf(subpaths, scope, space, tag, own['vector-effect'] === 'non-scaling-stroke')
    }
    if (inner?.crop && layers.length) layers = [{ layers, masks: [inner.crop] }]
    layers = effects.apply(layers, own, space, scope.isInClip)
    depth--
    return layers
  }

  function readShape(data: string | undefined, where: string): Subpath[] | undefined {
    if (data === undefined) return undefined
    const subpaths = data && data !== 'none' ? readPathData(data, `the path data of ${where}`) : []
    for (const subpath of subpaths) segments += subpath.segments.length || 1
    if (segments > MOST_SEGMENTS) throw tooMany(MOST_SEGMENTS, 'path segments')
    return subpaths
  }

  function coatsOf(subpaths: Subpath[], scope: Scope, space: UserSpace, tag: string, hasFixedPen: boolean): Coat[] {
    const { inherited: style, matrix, name = tag } = scope
    if (/^(hidden|collapse)$/i.test(style.visibility ?? '')) return []
    if (scope.isInClip) return [{ name, paint: SOLID, subpaths, matrix, evenOdd: style['clip-rule'] === 'evenodd' }]
    const coat = (kind: string, fallback: string, shape: Partial<Coat>): Coat[] => {
      const paint = paints.read(style[kind] ?? fallback, readOpacity(style[`${kind}-opacity`]), space, style.color)
      return paint instanceof Gradient || paint[3] ? [{ name, paint, subpaths, matrix, ...shape }] : []
    }
    const width = readLength(style['stroke-width'], diagonalOf(scope.viewport)) ?? 1
    const miterLimit = readLength(style['stroke-miterlimit'], 1) ?? 4
    const pen = { width, miterLimit, join: style['stroke-linejoin'], cap: style['stroke-linecap'] }
    const fill = coat('fill', 'black', { evenOdd: style['fill-rule'] === 'evenodd' })
    const stroke =
      width > 0 ? coat('stroke', 'none', { pen, ...(hasFixedPen && inPixels(subpaths, matrix, pixelScale)) }) : []
    const isStrokeFirst = /fill|stroke/i.exec(style['paint-order'] ?? '')?.[0].toLowerCase() === 'stroke'
    return isStrokeFirst ? [...stroke, ...fill] : [...fill, ...stroke]
  }

  const scope: Scope = {
    inherited: {},
    variables: NO_VARIABLES,
    matrix: IDENTITY,
    viewport,
    isInClip: false,
    paths: [],
  }
  return { layers: visit(root, scope) }
}

/** The space of an element that is about to be read. Its box is that of the paths that are added from now on. */
function spaceOf({ matrix, viewport, paths }: Scope): UserSpace {
  const first = paths.length
  const box = () => {
    const back = invert(matrix) ?? IDENTITY
    return boxAround(paths.slice(first).flatMap((path) => transformPath(path.subpaths, multiply(back, path.matrix))))
  }
  return { matrix, viewport, box }
}

function warnOfSkipped(tag: string, own: Attributes, warn: Warn): void {
  if (SKIPPED_ELEMENTS.includes(tag)) return warn(`<${tag}> is skipped. Convert it to paths.`)
  for (const [key, value = ''] of Object.entries(own)) {
    if (SKIPPED_EFFECTS.test(key) && !/^(none|non-scaling-stroke)$/.test(value)) warn(`${key} is ignored.`)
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
  return subpaths ? boxAround(subpaths) : [0, 0, ...viewport]
}

/** A path moved into the root's pixels, where its pen is neither scaled nor skewed, and the way back from there. */
const inPixels = (subpaths: Subpath[], matrix: Matrix, [x, y]: number[]) => ({
  subpaths: transformPath(subpaths, multiply([x, 0, 0, y, 0, 0], matrix)),
  matrix: [1 / x, 0, 0, 1 / y, 0, 0],
})

const tooMany = (limit: number, what: string) =>
  new LambentError(`the SVG draws over ${spell(limit)} ${what}, which is the limit. Simplify it.`)
