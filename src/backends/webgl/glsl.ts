/*
 * There are no attributes. Each vertex finds its mesh and its triangle, line or point from its own number, and pulls
 * the rest from textures. So it sees its whole face, an edit uploads nothing but positions, and one call draws any
 * number of meshes in any order. All work is in eye space, where 32 bits suffice however far the camera has travelled.
 * Global names start with an underscore, so that a user's GLSL is free to use any other.
 */

/** By texture unit. */
export const SAMPLERS =
  /* @__PURE__ */ 'instances order lights positions elements frames normals tints colors extras art'.split(' ')
export const INSTANCES = 0
export const ORDER = 1
export const LIGHTS = 2
export const POSITIONS = 3
export const ELEMENTS = 4
export const FRAMES = 5
export const NORMALS = 6
export const TINTS = 7
export const COLORS = 8
export const EXTRAS = 9
export const ART = 10

/** Texels in a row of a data texture. */
export const ROW = 4096

/** This many lights travel as uniforms, which are faster to read than the texture that holds any more. */
export const FEW_LIGHTS = 4
/** The numbers in `_values`: fifteen named vectors, then two for each of those lights. */
export const VALUE_COUNT = 92

export const HEADER = `precision highp float;
precision highp int;
precision highp sampler2D;
#if VERTEX
#define VARYING out
#else
#define VARYING in
out vec4 _pixel;
#endif
`

/** `Drawer` fills `_values`, and says what each is. `_shade` and `_fogged` mirror src/pipeline/shade.ts. */
const COMMON = `
uniform sampler2D _instances, _order, _lights, _positions, _elements, _frames, _normals, _tints, _colors, _extras, _art;
uniform vec4 _values[23];
#define _lens _values[0]
#define _screen _values[1]
#define _fog _values[2]
#define _range _values[3]
#define _clock _values[4]
#define _specular _values[8]
#define _style _values[9]
#define _stroke _values[10]
#define _ambient _values[11]
#define _run _values[12]
#define _size _values[13]
#define _box _values[14]
VARYING vec4 _tint;
#if VAST
flat VARYING vec3 _depth;
#endif
#if PER_PIXEL
VARYING vec4 _diffuse, _data;
VARYING vec3 _reflectance, _normal, _litAt, _position;
VARYING vec2 _uv;
#endif
vec4 _at(sampler2D list, int i) { return texelFetch(list, ivec2(i & 4095, i >> 12), 0); }
vec3 _unit(vec3 v) {
 vec3 a = abs(v);
 float most = max(a.x, max(a.y, a.z));
 return most > 0. ? normalize(v / most) : v;
}
vec3 _toEye(vec3 p) { return _screen.z > 0. ? -p : vec3(0, 0, 1); }
float _luma(vec3 c) { return dot(c, vec3(.2126, .7152, .0722)); }
vec4 _premultiplied(vec4 c) { return vec4(c.rgb * c.a, c.a); }
vec4 _fogged(vec4 c, vec3 p) {
 if (_range.x > 0.) c.rgb = mix(c.rgb, _fog.rgb * _size.w, clamp((length(p) - _fog.w) * _range.x, 0., 1.));
 return c;
}
void _gather(vec4 light, vec3 color, vec3 p, vec3 n, inout vec3 direct, inout vec3 shine) {
 vec3 l = light.xyz - p * light.w;
 l *= inversesqrt(max(dot(l, l), 1e-30));
 float k = dot(n, l);
 direct += color * max(k, 0.);
#if PHONG
 float r = dot(reflect(-l, n), normalize(_toEye(p)));
 if (k > 0. && r > 0.) shine += color * _specular.rgb * pow(r, _specular.w);
#endif
}
vec4 _shade(vec4 tint, vec4 diffuse, vec3 reflectance, vec3 p, vec3 n) {
 vec3 c = tint.rgb * diffuse.rgb, direct = vec3(0), shine = direct;
#if !UNLIT
#define _GATHER(i) if (LIGHTS > i) _gather(_values[15 + i * 2], _values[16 + i * 2].rgb, p, n, direct, shine);
#if LIGHTS > 4
 for (int i = 0; i < int(_ambient.w); i++) _gather(_at(_lights, i * 2), _at(_lights, i * 2 + 1).rgb, p, n, direct, shine);
#else
 _GATHER(0) _GATHER(1) _GATHER(2) _GATHER(3)
#endif
#if RAMP
 c = tint.rgb * _at(_art, int(min(1., _luma(_ambient.rgb + direct + shine)) * 255. + .5)).rgb;
#elif HSL
 vec2 kept = mix(_style.yz, vec2(1), min(1., _luma(direct)));
 float before = (max(c.r, max(c.g, c.b)) + min(c.r, min(c.g, c.b))) / 2., after = before * kept.y;
 c = after + (c - before) * kept.x * min(after, 1. - after) / max(1e-6, min(before, 1. - before));
#else
 c = tint.rgb * reflectance * _ambient.rgb + c * direct + shine * mix(vec3(1), c, _style.x);
#endif
#endif
 return _fogged(vec4(clamp(c, 0., 1.), tint.a * diffuse.a), p);
}
`

/** What every kind of vertex needs: its mesh, its element, and faces as the eye sees them. */
const PULLING = `
#if VERTEX
mat3x4 model;
vec4 diffuse, ambient;
int element, corner;
vec3 local(float vertex) { return _at(_positions, int(vertex)).xyz; }
vec3 place(vec3 p) { return vec4(p, 1) * model; }
vec3 turn(vec3 n) {
 vec3 x = model[0].xyz, y = model[1].xyz, z = model[2].xyz;
 return _unit(n * mat3(cross(y, z), cross(z, x), cross(x, y))) * sign(ambient.w);
}
bool beyond(vec3 p) { return _range.y >= 0. && length(p) > _range.y; }
vec4 project(vec3 p, float slope) {
 float w = _screen.z > 0. ? -p.z : 1., rounding = 1e-6 * abs(_screen.z > 0. ? _lens.w : _lens.z * p.z);
 return vec4(p.xy * _lens.xy, _lens.w - p.z * _lens.z - (abs(ambient.w) - float(FACES)) * ((slope + 4e-7) * w + rounding), w);
}
void pull() {
 int slot = gl_VertexID / int(_run.z), count = int(_run.y), instance;
 corner = gl_VertexID - slot * int(_run.z);
 if (count > 0) {
  instance = slot / count;
  element = slot - instance * count;
 } else {
  ivec2 entry = ivec2(_at(_order, slot));
  instance = entry.x;
  element = entry.y;
 }
 instance = (instance + int(_run.x)) * 5;
 model = mat3x4(_at(_instances, instance), _at(_instances, instance + 1), _at(_instances, instance + 2));
 diffuse = _at(_instances, instance + 3);
 ambient = _at(_instances, instance + 4);
 gl_Position = vec4(2, 2, 2, 1);
 _tint = vec4(1);
}
`

/**
 * All three corners work out the same colour: `flat` varyings would be emulated, slowly, on Metal and Direct3D.
 * The corners of a `VAST` face all round to the horizon, so its depth comes from its plane instead. That depth is one for all of
 * a pixel's samples, so it is set back by half a pixel, or it would cover half of what lies on the face.
 */
const FACE_VERTEX = `
void main() {
 pull();
 vec4 triangle = _at(_elements, element);
 vec3 a = local(triangle.x), b = local(triangle.y), c = local(triangle.z);
 vec3 own = corner == 0 ? a : corner == 1 ? b : c, p = place(own), n = turn(cross(b - a, c - a)), center = place((a + b + c) / 3.);
 float facing = dot(n, _toEye(center)), side = facing < 0. ? -1. : 1.;
 float slope = min(.01, abs(_screen.z > 0. ? _lens.w : _lens.z) * (abs(n.x) + abs(n.y)) / max(1e-20, abs(facing) * _lens.x * _screen.x));
 #if VAST
vec3 axis = _unit(cross(b - a, c - a));
float height = -dot(n, place(axis * dot(axis, a)));
side = height < 0. ? -1. : 1.;
_depth = vec3(n.xy / _lens.xy, -n.z) * _lens.w * -side / max(1e-20, abs(height));
vec2 rise = abs(_depth.xy / _screen.xy);
_depth.z += _lens.z + (rise.x + rise.y) * .5 + max(rise.x, rise.y) * _clock.w - (abs(ambient.w) - 1.) * 4e-7;
#endif
int face = int(triangle.w);
#if POLYGONS
 n = turn(_at(_frames, face * 2).xyz);
 center = place(_at(_frames, face * 2 + 1).xyz);
#endif
 if (side == _style.w || beyond(center)) return;
 gl_Position = project(p, slope * _range.w);
#if TINTS
 _tint = _at(_tints, face);
#endif
#if AT_CORNERS
 _tint = _at(_extras, element * 3 + corner);
#elif PER_PIXEL
#if COLORS
 _tint *= _at(_colors, int(triangle[corner]));
#endif
#if SMOOTH
 n = turn(_at(_normals, element * 3 + corner).xyz);
 center = p;
#endif
 _data = vec4(0);
#if DATA
 _data = _at(_extras, int(triangle[corner]));
#endif
 _diffuse = diffuse;
 _reflectance = ambient.rgb;
 _normal = n * side;
 _litAt = center;
 _position = p;
 _uv = (own.xy - _box.xy) / _box.zw;
#else
 _tint = _shade(_tint, diffuse, ambient.rgb, center, n * side);
#endif
}
`

/**
 * Lines and points are polygons made on the screen, so multisampling smooths their caps and the depth test stays early.
 * One that is thinner than a pixel would flicker between samples, so it is widened and faded instead.
 */
const STROKE_VERTEX = `
vec3 onScreen(vec3 p) {
 vec4 clip = project(p, 0.);
 return clip.xyz / clip.w;
}
vec3 atNear(vec3 a, vec3 b) { return vec3(mix(a.xy, b.xy, (a.z + _screen.w) / (a.z - b.z)), -_screen.w); }
vec2 around(float turns) { return vec2(cos(turns * 6.283185), sin(turns * 6.283185)); }
#if OUTLINES
bool shows(float face) {
#if POLYGONS
 vec3 n = _at(_frames, int(face) * 2).xyz, center = _at(_frames, int(face) * 2 + 1).xyz;
#else
 vec4 triangle = _at(_extras, int(face));
 vec3 a = local(triangle.x), b = local(triangle.y), c = local(triangle.z), n = cross(b - a, c - a), center = (a + b + c) / 3.;
#endif
 center = place(center);
 float facing = dot(turn(n), _toEye(center));
 return facing != 0. && sign(facing) != _style.w && !beyond(center);
}
#endif
void main() {
 pull();
 int fan = corner % 3 == 0 ? 0 : corner / 3 + corner % 3;
 float sides = _run.w, radius = _size.x, fade = 1.;
#if POINTS
 vec4 ends = vec4(element);
#else
 vec4 ends = _at(_elements, element);
#endif
 vec3 a = place(local(ends.x)), b = place(local(ends.y)), center = (a + b) / 2.;
#if OUTLINES
 if (!shows(ends.z) && !shows(ends.w)) return;
#else
 if (beyond(center)) return;
#endif
 float nearA = -a.z - _screen.w, nearB = -b.z - _screen.w;
 if (max(nearA, nearB) < 0.) return;
#if POINTS
 vec3 end = onScreen(a);
 radius = clamp(_size.y / (_screen.z > 0. ? -a.z : 1.), _size.z, max(1., 4096. * _range.z));
#if RINGS
 fan = corner / 6 + (50 >> corner % 6 & 1);
 fade = min(1., _size.x * 2.);
 radius = max(0., radius + max(.5, _size.x) * float((44 >> corner % 6 & 1) * 2 - 1));
#else
 fade = min(1., radius * radius * 2.);
 radius = max(radius, .707);
#endif
 vec2 offset = around(float(fan % int(sides)) / sides) * (1. + 3.3 / sides / sides);
#else
 vec3 from = onScreen(nearA < 0. ? atNear(b, a) : a), to = onScreen(nearB < 0. ? atNear(a, b) : b);
 vec2 along = (to - from).xy * _screen.xy;
 along = length(along) > 1e-6 ? normalize(along) : vec2(1, 0);
 int arc = int(sides) / 2;
 vec3 end = fan < arc ? from : to;
 vec2 offset = arc > 2 ? around(float(fan % arc) / (sides - 2.)) : vec2(1 - fan % 2 * 2, .8);
 offset = (vec2(-along.y, along.x) * offset.x - along * offset.y) * (fan < arc ? 1. : -1.);
 fade = min(1., radius * 2.);
 if (_run.z == 2.) {
  end = corner == 0 ? from : to;
  radius = 0.;
 }
#endif
 gl_Position = vec4(end.xy + offset * radius / _screen.xy, end.z, 1);
#if STROKED
 _tint = _stroke;
#else
 _tint = diffuse;
#if TINTS
 _tint *= _at(_tints, int(ends.z));
#endif
#if COLORS
 _tint *= (_at(_colors, int(ends.x)) + _at(_colors, int(ends.y))) / 2.;
#endif
#endif
 _tint = _fogged(_tint, center);
 _tint.a *= fade;
}
`

const FRAGMENT = `
#else
#if CUSTOM
struct Fragment { vec4 color; vec3 position, normal; vec4 data; float x, y, time; };
vec4 fragment(Fragment f);
#endif
void main() {
 vec4 color = clamp(_tint, 0., 1.);
#if PER_PIXEL
 vec3 n = _unit(_normal);
#if PICTURE
 vec4 texel = texture(_art, _uv, -.5);
 color = _fogged(color * _diffuse * vec4(texel.rgb / max(texel.a, 1e-6), texel.a), _litAt);
#else
 color = _shade(color, _diffuse, _reflectance, _litAt, n);
#endif
#if CUSTOM
 mat3x4 world = mat3x4(_values[5], _values[6], _values[7]);
 vec2 at = gl_FragCoord.xy / _screen.xy / 2.;
 color = clamp(fragment(Fragment(color, vec4(_position, 1) * world, vec4(n, 0) * world, _data, at.x * _clock.x, (1. - at.y) * _clock.y, _clock.z)), 0., 1.);
#endif
#endif
#if PICTURE || CUSTOM || AT_CORNERS
 if (color.a < .004) discard;
#endif
 #if VAST
gl_FragDepth = dot(_depth, vec3(gl_FragCoord.xy / _screen.xy - 1., 1)) / 2. + .5;
#endif
_pixel = _premultiplied(color);
}
#endif
`

/** The switches of a program. Each is a macro in the GLSL. */
export interface Features extends Record<string, unknown> {
  FACES: boolean
}

/** The source of both stages. `custom` is a user's code, which only the fragment stage sees. */
export function sourceFor(features: Features, lights: number, custom: string): string {
  const names = Object.keys(features)
  const macros = names.map((name) => `#define ${name} ${features[name] ? 1 : 0}\n`).join('')
  const release = names.map((name) => `#undef ${name}\n`).join('')
  const ours =
    `#define LIGHTS ${lights}\n` + macros + COMMON + PULLING + (features.FACES ? FACE_VERTEX : STROKE_VERTEX) + FRAGMENT
  return custom ? `${ours}${release}#undef LIGHTS\n#if !VERTEX\n${custom}\n#endif` : ours
}

/** Covers the viewport with a texture of the same size. */
export const COPY = `
#if VERTEX
void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, -.99, 1); }
#else
uniform sampler2D _art;
void main() { _pixel = texelFetch(_art, ivec2(gl_FragCoord), 0); }
#endif`
