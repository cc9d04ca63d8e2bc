const warned = new Set<string>()

/** Warns about something that does not stop the picture. A frame loop would repeat it, hence once. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return
  warned.add(message)
  console.warn(`Lambent: ${message}`)
}
