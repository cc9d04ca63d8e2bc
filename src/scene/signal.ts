/** Tells listeners that something happened. */
export class Signal {
  readonly listeners = new Set<() => void>()

  /** Returns the function that stops listening. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  emit(): void {
    this.listeners.forEach(call)
  }
}

const call = (listener: () => void) => listener()
