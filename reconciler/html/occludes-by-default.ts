import { createContext } from 'react'

/** The default of `<Html occlude>`. It has a file of its own, so that what sets it does not carry `<Html>`. */
export const OccludesByDefault = /* @__PURE__ */ createContext(false)
