/** A bumpy torus of exactly `triangles` triangles (a multiple of 500), written as exporters write each format. */
export const WRITERS = {
  OBJ(triangles) {
    const { points, normals, faces } = torus(triangles)
    const corner = (index) => `${index + 1}//${index + 1}`
    return text([
      points.map((point) => `v ${point.map((n) => n.toFixed(6)).join(' ')}\n`),
      normals.map((normal) => `vn ${normal.map((n) => n.toFixed(4)).join(' ')}\n`),
      faces.map((face) => `f ${face.map(corner).join(' ')}\n`),
    ])
  },
  'text STL'(triangles) {
    const { points, normals, faces } = torus(triangles)
    const spell = (vector) => vector.map((n) => n.toExponential(6)).join(' ')
    const vertices = points.map((point) => `   vertex ${spell(point)}\n`)
    const facet = ([a, b, c]) =>
      ` facet normal ${spell(normals[a])}\n  outer loop\n${vertices[a]}${vertices[b]}${vertices[c]}  endloop\n endfacet\n`
    return text([['solid torus\n'], faces.map(facet), ['endsolid torus\n']])
  },
  'binary STL'(triangles) {
    const { points, normals, faces } = torus(triangles)
    const bytes = Buffer.alloc(84 + triangles * 50)
    bytes.writeUInt32LE(triangles, 80)
    faces.forEach(([a, b, c], face) => {
      const numbers = [...normals[a], ...points[a], ...points[b], ...points[c]]
      numbers.forEach((n, i) => bytes.writeFloatLE(n, 84 + face * 50 + i * 4))
    })
    return bytes
  },
}

const text = (sections) => Buffer.concat(sections.map((lines) => Buffer.from(lines.join(''))))

function torus(triangles) {
  const around = 250
  const along = triangles / 2 / around
  const [points, normals, faces] = [[], [], []]
  const at = (i, j) => (i % along) * around + (j % around)
  for (let i = 0; i < along; i++) {
    for (let j = 0; j < around; j++) {
      const [u, v] = [(i / along) * 2 * Math.PI, (j / around) * 2 * Math.PI]
      const normal = [Math.cos(u) * Math.cos(v), Math.sin(u) * Math.cos(v), Math.sin(v)]
      const tube = 30 + Math.sin(7 * u + 5 * v)
      normals.push(normal)
      points.push([100 * Math.cos(u), 100 * Math.sin(u), 0].map((centre, axis) => centre + tube * normal[axis]))
      faces.push([at(i, j), at(i + 1, j), at(i + 1, j + 1)], [at(i, j), at(i + 1, j + 1), at(i, j + 1)])
    }
  }
  return { points, normals, faces }
}
