type Subscribe = (onChange: () => void) => () => void
type Read = () => unknown

/** What `useSyncExternalStore` is to use, of what it was given. */
export type ChooseStore = (subscribe: Subscribe, read: Read, readOnServer: Read) => [Subscribe, Read]

const subscribeToNothing: Subscribe = () => () => {}

/** As React DOM does on a server: the server's snapshot, and no subscription. */
export const serverStore: ChooseStore = (_subscribe, _read, readOnServer) => [subscribeToNothing, readOnServer]

/** The store as it is now, unless it cannot be read here, as when it needs a `window`. */
export const readableStore: ChooseStore = (subscribe, read, readOnServer) => {
  try {
    read()
    return [subscribe, read]
  } catch {
    return serverStore(subscribe, read, readOnServer)
  }
}
