import { boolean, checkThat, numberIn, oneOf, string, type Check } from '../../errors/checks.ts'
import { invalidProp } from '../../errors/lambent-error.ts'
import { MODES } from './modes/catalogue.ts'
import { cellCount, type ASCII_OPTION_NAMES, type AsciiOptions } from './options.ts'

const CHECKS: Record<(typeof ASCII_OPTION_NAMES)[number], Check<unknown>> = {
  mode: oneOf(...Object.keys(MODES)),
  charset: checkThat(
    (text) => typeof text === 'string' && /^[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}]{1,1000}$/u.test(text),
    'from 1 to 1000 printable characters, such as " .:*#"',
  ),
  color: boolean,
  columns: cellCount,
  fontSize: numberIn(2, 1000),
  fontFamily: string,
  dither: boolean,
  paper: oneOf('auto', 'dark', 'light'),
}

/** Throws if an option has a bad value. */
export function checkAsciiOptions(options: AsciiOptions): AsciiOptions {
  if (typeof options !== 'object') throw invalidProp('Canvas', 'ascii', options, 'an object such as { mode: "edges" }')
  for (const [name, check] of Object.entries(CHECKS)) {
    const value = options[name as keyof AsciiOptions]
    if (value != null) check('Canvas', `ascii.${name}`, value)
  }
  return options
}
