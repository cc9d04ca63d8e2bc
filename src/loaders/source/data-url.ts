/** The bytes in a `data:` URL. `fetch` could do it, but a Content Security Policy usually forbids that. */
export function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',')
  const body = url.slice(comma + 1).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  const binary = /;\s*base64\s*$/i.test(url.slice(0, comma)) ? decodeBase64(body) : body
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}

function decodeBase64(text: string): string {
  try {
    return atob(text)
  } catch (cause) {
    throw new Error('its base64 data is damaged', { cause })
  }
}
