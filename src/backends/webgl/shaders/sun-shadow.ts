import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** In the shadow map, x, y and depth all run from 0 to 1. See src/shadows/webgl. */
export const sunUniforms = {
  sunIndex: uniform('int'),
  sunMap: uniform('highp sampler2DShadow'),
  /** The rows of the matrix from eye space to the map. */
  sunRows: uniform('vec4', 3),
  /** The units across, along and through the map. */
  sunExtent: uniform('vec3'),
  /** As a share of the map, how far a point is lifted off its surface to be looked up. */
  sunLift: uniform('float'),
  /** 1, or 0 for chunky pixels, which are not antialiased. */
  sunPixel: uniform('float'),
  /** See `facetSizeOf`. */
  sunFacet: uniform('float'),
  /** The same map, read as numbers. */
  sunDepths: uniform('sampler2D'),
  /** How far a shadow blurs in x and y for each unit of depth; the most depth that it blurs for; and the size of a texel. */
  sunBlur: uniform('vec4'),
  /** Sixteen points of the sun's disc, two in each. */
  sunDisc: uniform('vec4', 8),
}

const CRISP = /* glsl */ `
  float _sunAround(vec3 place, vec3 across, vec3 down, float turn) {
    return _sunInPixel(place, across, down);
  }
`

const SOFT = /* glsl */ `
  vec2 _discPoint(int index) {
    return (index & 1) == 0 ? _sunDisc[index >> 1].xy : _sunDisc[index >> 1].zw;
  }

  // Finds how far above a point its casters are, and looks around it as far as the sun's disc spreads over that distance.
  // Each look keeps to the point's own plane, and passes over what is too low to hide any of the disc.
  float _sunAround(vec3 place, vec3 across, vec3 down, float turn) {
    vec2 slope = turn > 0. ? vec2(across.z * down.y - down.z * across.y, down.z * across.x - across.z * down.x) / turn : vec2(0);
    float widest = min(place.z, _sunBlur.z), slack = (abs(slope.x) + abs(slope.y)) * _sunBlur.w, rises = 0., found = 0.;
    for (int i = 0; i <= 16; i++) {
      // Most looks stay close, where thin casters must not be missed.
      vec2 point = i < 16 ? _discPoint(i) : vec2(0);
      point *= length(point) * widest;
      vec2 shift = point * _sunBlur.xy;
      float rise = min(1., place.z + dot(shift, slope)) - textureLod(_sunDepths, place.xy + shift, 0.).r;
      if (rise > slack + length(point) * .5 + _offMap(place.xy + shift)) {
        rises += rise;
        found++;
      }
    }
    if (found == 0.) return _sunInPixel(place, across, down);
    float mean = min(rises / found, widest), sum = 0.;
    for (int i = 0; i < 16; i++) {
      vec2 point = _discPoint(i) * mean, shift = point * _sunBlur.xy;
      sum += _sunAt(place + vec3(shift, dot(shift, slope) - length(point) * .25));
    }
    return sum / 16.;
  }
`

/** Dims one light where a shadow map says that it is blocked. */
export const sunShadow = (soft: boolean): Shader => ({
  uniforms: sunUniforms,
  shared: /* glsl */ `
    VARYING vec3 _vInMap;
    #if SMOOTH
      VARYING float _vFacet;
    #endif
    #if !PER_PIXEL
      // A flat face is lit twice at its corners, so that a pixel only has to choose.
      VARYING vec3 _vShade;
      #if EITHER_SIDE
        VARYING vec3 _vBackShade;
      #endif
    #endif
    // The share of the sun that reaches the point being lit.
    float _sunShare = 1.;
  `,
  forEachLight: /* glsl */ `
    if (index == _sunIndex) light *= _sunShare;
  `,
  atCorner: /* glsl */ `
    mat3x4 toMap = mat3x4(_sunRows[0], _sunRows[1], _sunRows[2]);
    vec3 lifting = vec4(normal, 0) * toMap;
    #if EITHER_SIDE && !SMOOTH
      // Only the side that is turned to the sun can show a shadow.
      if (lifting.z > 0.) lifting = -lifting;
    #elif EITHER_SIDE
      if (dot(normal, _towardsEye(point)) < 0. && lifting.z > 0.) lifting = -lifting;
    #endif
    _vInMap = vec4(point, 1) * toMap + lifting * _sunLift * dot(abs(lifting.xy) * _sunExtent.xy, _sunExtent.xy) - vec3(0, 0, 1e-6);
    #if SMOOTH
      _vFacet = _sunFacet * length(mat3(_rowX.xyz, _rowY.xyz, _rowZ.xyz) * _sunRows[2].xyz);
    #endif
    #if !PER_PIXEL
      _sunShare = 0.;
      _vShade = _shade(tint, _diffuse, _ambient, litAt, normal).rgb;
      #if EITHER_SIDE
        _vBackShade = _shade(tint, _diffuse, _ambient, litAt, -normal).rgb;
      #endif
    #endif
  `,
  fragment: /* glsl */ `
    // 1 off the map, where there are no shadows.
    float _offMap(vec2 place) {
      return step(.5, max(abs(place.x - .5), abs(place.y - .5)));
    }

    float _sunAt(vec3 place) {
      return max(_offMap(place.xy), textureLod(_sunMap, vec3(place.xy, min(place.z, 1.)), 0.));
    }

    // Multisampling smooths only the edges of faces, so a shadow's edge takes looks of its own, spread over the pixel.
    float _sunInPixel(vec3 place, vec3 across, vec3 down) {
      vec3 one = (across * .375 + down * .125) * _sunPixel, other = (down * .375 - across * .125) * _sunPixel;
      // At a crease, part of the pixel lies beyond the face, and so under its neighbour.
      place.z -= (length(one * _sunExtent) + length(other * _sunExtent)) / _sunExtent.z;
      return (_sunAt(place + one) + _sunAt(place - one) + _sunAt(place + other) + _sunAt(place - other)) / 4.;
    }

    ${soft ? SOFT : CRISP}

    float _findSunShare() {
      vec3 place = _vInMap, across = dFdx(place), down = dFdy(place);
      // Negative where the eye and the sun are on different sides of a facet.
      float turn = across.x * down.y - across.y * down.x;
      #if SMOOTH
        if (turn <= 0.) place.z -= _vFacet;
      #endif
      return _offMap(place.xy) > 0. ? 1. : _sunAround(place, across, down, turn);
    }
  `,
  beforeLighting: /* glsl */ `
    _sunShare = _findSunShare();
  `,
  afterLighting: /* glsl */ `
    #if !PER_PIXEL
      vec3 inShade = _vShade;
      #if EITHER_SIDE
        if (!gl_FrontFacing) inShade = _vBackShade;
      #endif
      color.rgb = mix(clamp(inShade, 0., 1.), color.rgb, _findSunShare());
    #endif
  `,
})
