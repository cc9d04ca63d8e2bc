import { derived, type GeometryBuffers } from './buffers.ts'

export const FACE_STRIDE = 6

/** For each face its unit normal (zero if it has no area), then its centroid: `FACE_STRIDE` numbers. */
export const faceFramesOf = derived<Float32Array>(({ positions: p, topology }, previous) => {
  const { triangles, faceStarts } = topology
  const frames = previous ?? new Float32Array((faceStarts.length - 1) * FACE_STRIDE)
  // Runs for every face of every edited geometry, hence scalars instead of vectors.
  for (let face = 0, out = 0; out < frames.length; face++, out += FACE_STRIDE) {
    let nx = 0
    let ny = 0
    let nz = 0
    let cx = 0
    let cy = 0
    let cz = 0
    let total = 0
    const end = faceStarts[face + 1] * 3
    const several = end - faceStarts[face] * 3 > 3
    for (let i = faceStarts[face] * 3; i < end; i += 3) {
      const a = triangles[i] * 3
      const b = triangles[i + 1] * 3
      const c = triangles[i + 2] * 3
      const ux = p[b] - p[a]
      const uy = p[b + 1] - p[a + 1]
      const uz = p[b + 2] - p[a + 2]
      const vx = p[c] - p[a]
      const vy = p[c + 1] - p[a + 1]
      const vz = p[c + 2] - p[a + 2]
      const x = uy * vz - uz * vy
      const y = uz * vx - ux * vz
      const z = ux * vy - uy * vx
      const weight = several ? Math.sqrt(x * x + y * y + z * z) + 1e-100 : 1
      nx += x
      ny += y
      nz += z
      cx += (p[a] + (ux + vx) / 3) * weight
      cy += (p[a + 1] + (uy + vy) / 3) * weight
      cz += (p[a + 2] + (uz + vz) / 3) * weight
      total += weight
    }
    storeUnit(frames, out, nx, ny, nz)
    const share = total && 1 / total
    frames[out + 3] = cx * share
    frames[out + 4] = cy * share
    frames[out + 5] = cz * share
  }
  return frames
})

/** Smooth-shading normals for each corner of each triangle, in the order of `triangles`: given ones, or computed. */
export const cornerNormalsOf = derived<Float32Array>((buffers, previous) => {
  const { triangles } = buffers.topology
  const corners = previous ?? new Float32Array(triangles.length * 3)
  if (!buffers.normals && buffers.creaseAngle < Math.PI) return computeCreasedNormals(buffers, corners)
  const normals = vertexNormalsOf(buffers)
  for (let i = 0; i < corners.length; i++) corners[i] = normals[triangles[Math.floor(i / 3)] * 3 + (i % 3)]
  return corners
})

/** One unit normal for each vertex, whatever the creases: given ones, or the mean of its faces' by their angle there. */
export const vertexNormalsOf = (buffers: GeometryBuffers): Float32Array => buffers.normals ?? meanNormalsOf(buffers)

const meanNormalsOf = derived<Float32Array>((buffers, previous) => {
  const { triangles, faceStarts } = buffers.topology
  const normals = previous?.fill(0) ?? new Float32Array(buffers.positions.length)
  const frames = faceFramesOf(buffers)
  for (let corner = 0, face = 0; corner < triangles.length; corner++) {
    while (corner >= faceStarts[face + 1] * 3) face++
    const angle = angleAt(buffers, corner)
    for (let axis = 0; axis < 3; axis++)
      normals[triangles[corner] * 3 + axis] += frames[face * FACE_STRIDE + axis] * angle
  }
  for (let i = 0; i < normals.length; i += 3) storeUnit(normals, i, normals[i], normals[i + 1], normals[i + 2])
  return normals
})

/** The corners at one vertex, and their angles, which are worked out once since each counts towards all the others. */
const ring: number[] = []
const ringAngles: number[] = []

function computeCreasedNormals(buffers: GeometryBuffers, corners: Float32Array): Float32Array {
  const frames = faceFramesOf(buffers)
  const { faceAt, firstAt, nextAround } = cornerRingsOf(buffers)
  const smoothAbove = Math.cos(buffers.creaseAngle) - 1e-6
  for (let vertex = 0; vertex < firstAt.length; vertex++) {
    let count = 0
    for (let corner = firstAt[vertex]; corner >= 0 && (!count || corner !== ring[0]); corner = nextAround[corner]) {
      ring[count] = corner
      ringAngles[count++] = angleAt(buffers, corner)
    }
    for (let i = 0; i < count; i++) {
      const own = faceAt[ring[i]] * FACE_STRIDE
      let x = 0
      let y = 0
      let z = 0
      for (let other = 0; other < count; other++) {
        const at = faceAt[ring[other]] * FACE_STRIDE
        const cosine = frames[own] * frames[at] + frames[own + 1] * frames[at + 1] + frames[own + 2] * frames[at + 2]
        const angle = cosine >= smoothAbove ? ringAngles[other] : 0
        x += frames[at] * angle
        y += frames[at + 1] * angle
        z += frames[at + 2] * angle
      }
      storeUnit(corners, ring[i] * 3, x, y, z)
    }
  }
  return corners
}

interface CornerRings {
  faceAt: Uint32Array
  /** For each vertex one of its corners, or -1. */
  firstAt: Int32Array
  nextAround: Uint32Array
}

/** Links the corners that share a vertex into a ring. Only the topology matters, so it is never redone. */
const cornerRingsOf = derived<CornerRings>(({ topology, positions }, previous) => {
  if (previous) return previous
  const { triangles, faceStarts } = topology
  const faceAt = new Uint32Array(triangles.length)
  const nextAround = new Uint32Array(triangles.length)
  const firstAt = new Int32Array(positions.length / 3).fill(-1)
  for (let corner = 0, face = 0; corner < triangles.length; corner++) {
    while (corner >= faceStarts[face + 1] * 3) face++
    faceAt[corner] = face
    if (firstAt[triangles[corner]] < 0) firstAt[triangles[corner]] = corner
    const first = firstAt[triangles[corner]]
    nextAround[corner] = nextAround[first]
    nextAround[first] = corner
  }
  return { faceAt, firstAt, nextAround }
})

function angleAt({ positions: p, topology: { triangles } }: GeometryBuffers, corner: number): number {
  const first = corner - (corner % 3)
  const a = triangles[corner] * 3
  const b = triangles[first + ((corner + 1) % 3)] * 3
  const c = triangles[first + ((corner + 2) % 3)] * 3
  let uu = 0
  let uv = 0
  let vv = 0
  for (let axis = 0; axis < 3; axis++) {
    const u = p[b + axis] - p[a + axis]
    const v = p[c + axis] - p[a + axis]
    uu += u * u
    uv += u * v
    vv += v * v
  }
  return Math.atan2(Math.sqrt(Math.max(0, uu * vv - uv * uv)), uv)
}

/** Writes a vector at unit length, or zeros if it has none. */
export function storeUnit(out: Float32Array | number[], at: number, x: number, y: number, z: number): void {
  const scale = 1 / (Math.sqrt(x * x + y * y + z * z) || 1)
  out[at] = x * scale
  out[at + 1] = y * scale
  out[at + 2] = z * scale
}
