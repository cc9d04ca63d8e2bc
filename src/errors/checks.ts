import { doubles } from '../memory/doubles.ts'
import { invalidProp, isList } from './lambent-error.ts'

export { knownProps } from './unknown-prop.ts'

/** Returns a prop's value in the form that the engine keeps, or throws an error that says how to fix it. */
export type Check<Value> = (element: string, prop: string, value: unknown) => Value

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value)
const isNotFinite = (value: unknown) => !Number.isFinite(value)

/** A check that passes whatever `accepts` accepts. `fix` finishes the sentence "Use …". */
/* @__NO_SIDE_EFFECTS__ */
export function checkThat<Value>(accepts: (value: unknown) => boolean, fix: string): Check<Value> {
  return (element, prop, value) => {
    if (!accepts(value)) throw invalidProp(element, prop, value, fix)
    return value as Value
  }
}

const describeRange = (min: number, max: number) =>
  max < Infinity ? `from ${min} to ${max > 1e9 ? max.toExponential() : max}` : `of ${min} or more`

/* @__NO_SIDE_EFFECTS__ */
export function numberIn(min: number, max = Infinity): Check<number> {
  return checkThat((n) => isFiniteNumber(n) && n >= min && n <= max, `a number ${describeRange(min, max)}`)
}

/* @__NO_SIDE_EFFECTS__ */
export function integerIn(min: number, max = Infinity): Check<number> {
  const accepts = (n: unknown) => isFiniteNumber(n) && Number.isInteger(n) && n >= min && n <= max
  return checkThat(accepts, `a whole number ${describeRange(min, max)}`)
}

/* @__NO_SIDE_EFFECTS__ */
export function oneOf<const Choice>(...choices: Choice[]): Check<Choice> {
  const fix = `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`
  return checkThat((value) => choices.includes(value as Choice), fix)
}

/** A list of exactly `length` finite numbers. Returns a copy, so that the engine never writes into a user's array. */
/* @__NO_SIDE_EFFECTS__ */
export function vectorOf<Vector extends number[]>(length: number, fix: string): Check<Vector> {
  return (element, prop, value) => {
    const fits = isList(value) && value.length === length && Array.prototype.findIndex.call(value, isNotFinite) < 0
    if (!fits) throw invalidProp(element, prop, value, fix)
    return doubles(value as ArrayLike<number>)
  }
}

type Triple = [number, number, number]

export const finite = checkThat<number>(isFiniteNumber, 'a finite number')
export const positive = checkThat<number>((n) => isFiniteNumber(n) && n > 0, 'a number above 0')
export const nonNegative = numberIn(0)
export const fraction = numberIn(0, 1)
export const angleOfView = checkThat<number>((n) => isFiniteNumber(n) && n > 0 && n < 180, 'degrees between 0 and 180')
export const boolean = oneOf(true, false)
export const string = checkThat<string>((value) => typeof value === 'string', 'a string')
export const triple = vectorOf<Triple>(3, 'three finite numbers, [x, y, z]')

const uniformTriple = vectorOf<Triple>(3, 'a finite number, or three as [x, y, z]')
export const numberOrTriple: Check<Triple> = (element, prop, value) =>
  isFiniteNumber(value) ? doubles([value, value, value]) : uniformTriple(element, prop, value)

export const direction: Check<Triple> = (element, prop, value) => {
  const vector = triple(element, prop, value)
  if (!vector.some(Boolean)) throw invalidProp(element, prop, value, 'a direction with some length, such as [0, 1, 0]')
  return vector
}

export const callback = <Callback>(element: string, prop: string, value: unknown): Callback => {
  if (typeof value !== 'function') throw invalidProp(element, prop, value, 'a function')
  return value as Callback
}
