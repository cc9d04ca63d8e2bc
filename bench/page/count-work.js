/**
 * Counts what every WebGL 2 context in the page is given until `stop` is called: draw calls, bytes uploaded to buffers and
 * textures, and vertices. An indexed call counts each vertex that it names once, which a GPU's cache comes close to.
 */
export function countWork() {
  const { prototype } = WebGL2RenderingContext
  const work = { calls: 0, vertices: 0, bytes: 0 }
  const draw = (vertices, instances = 1) => {
    work.calls++
    work.vertices += vertices * instances
  }
  const uploadTexels = (gl, width, height, format, data) => {
    const channels = { [gl.RED]: 1, [gl.RG]: 2, [gl.RGB]: 3 }[format] ?? 4
    if (data) work.bytes += width * height * channels * (data.BYTES_PER_ELEMENT ?? 1)
  }
  const uploadList = (data, offset = 0, length = 0) => {
    if (ArrayBuffer.isView(data)) work.bytes += (length || data.length - offset) * data.BYTES_PER_ELEMENT
  }
  const counters = {
    drawArrays: (_gl, _mode, _first, count) => draw(count),
    drawArraysInstanced: (_gl, _mode, _first, count, instances) => draw(count, instances),
    drawElements: (gl, _mode, count, type, offset) => draw(countDistinct(gl, count, type, offset)),
    drawElementsInstanced: (gl, _mode, count, type, offset, instances) =>
      draw(countDistinct(gl, count, type, offset), instances),
    bufferData: (_gl, _target, data, _usage, offset, length) => uploadList(data, offset, length),
    bufferSubData: (_gl, _target, _at, data, offset, length) => uploadList(data, offset, length),
    texImage2D: (gl, _target, _level, _storage, width, height, _border, format, _type, data) =>
      uploadTexels(gl, width, height, format, data),
    texSubImage2D: (gl, _target, _level, _x, _y, width, height, format, _type, data) =>
      uploadTexels(gl, width, height, format, data),
  }
  const originals = Object.fromEntries(Object.keys(counters).map((name) => [name, prototype[name]]))
  for (const [name, count] of Object.entries(counters)) {
    prototype[name] = function (...given) {
      count(this, ...given)
      return originals[name].apply(this, given)
    }
  }
  return { work, stop: () => void Object.assign(prototype, originals) }
}

const distinct = new WeakMap()

/** Reads the indices back, once for each buffer. */
function countDistinct(gl, count, type, offset) {
  const buffer = gl.getParameter(gl.ELEMENT_ARRAY_BUFFER_BINDING)
  if (!distinct.has(buffer)) {
    const indices = type === gl.UNSIGNED_INT ? new Uint32Array(count) : new Uint16Array(count)
    gl.getBufferSubData(gl.ELEMENT_ARRAY_BUFFER, offset, indices)
    distinct.set(buffer, new Set(indices).size)
  }
  return distinct.get(buffer)
}
