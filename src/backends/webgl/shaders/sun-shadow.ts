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
  /** Eight points of the sun's disc, two in each. Their opposites make sixteen. */
  sunDisc: uniform('vec4', 4),
}

/** Multisampling smooths only the edges of faces, so a shadow's edge takes looks of its own, spread over the pixel. */
const CRISP = /* glsl */ `
  float _sunAround(vec3 place, vec3 across, vec3 down, vec2 slope) {
    vec3 one = across * .375 + down * .125, other = down * .375 - across * .125;
    return (_sunAt(place + one) + _sunAt(place - one) + _sunAt(place + other) + _sunAt(place - other)) / 4.;
  }
`

/**
 * Finds how far above a point its casters are, and looks around it as far as the sun's disc spreads over that distance.
 * Each look keeps to the point's own plane, and passes over what is too low to hide any of the disc.
 */
const SOFT = /* glsl */ `
  // How far a caster rises over a place, and 1; or two 0s.
  vec2 _casterOver(vec3 place, float least) {
    float rise = min(1., place.z) - textureLod(_sunDepths, place.xy, 0.).r;
    return vec2(rise, 1) * step(least + _offMap(place.xy), rise);
  }

  // The search keeps mostly close, where thin casters must not be missed.
  vec2 _castersAt(vec2 point, vec3 place, vec2 slope, float widest, float least) {
    point *= length(point) * widest;
    vec3 shift = vec3(point * _sunBlur.xy, dot(point * _sunBlur.xy, slope));
    least += length(point) * .5;
    return _casterOver(place + shift, least) + _casterOver(place - shift, least);
  }

  float _sunsAt(vec2 point, vec3 place, vec2 slope, float rise, mat2x3 inPixel) {
    vec3 shift = vec3(point * _sunBlur.xy, dot(point * _sunBlur.xy, slope)) * rise + inPixel * point;
    place.z -= length(point) * rise * .25;
    return _sunAt(place + shift) + _sunAt(place - shift);
  }

  // Written out, since not every compiler unrolls a loop.
  #define _TWO(look, i) look(_sunDisc[i].xy) + look(_sunDisc[i].zw)
  #define _OVER_DISC(look) (_TWO(look, 0) + _TWO(look, 1) + _TWO(look, 2) + _TWO(look, 3))

  float _sunAround(vec3 place, vec3 across, vec3 down, vec2 slope) {
    float widest = min(place.z, _sunBlur.z), least = (abs(slope.x) + abs(slope.y)) * _sunBlur.w;
    #define _SEARCH(point) _castersAt(point, place, slope, widest, least)
    vec2 found = _casterOver(place, least) + _OVER_DISC(_SEARCH);
    if (found.y == 0.) return 1.;
    float rise = min(found.x / found.y, widest);
    mat2x3 inPixel = mat2x3(across, down) * .5;
    #define _FILTER(point) _sunsAt(point, place, slope, rise, inPixel)
    return _OVER_DISC(_FILTER) / 16.;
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

    ${soft ? SOFT : CRISP}

    float _findSunShare() {
      vec3 place = _vInMap, across = dFdx(place), down = dFdy(place);
      // Negative where the eye and the sun are on different sides of a facet.
      float turn = across.x * down.y - across.y * down.x;
      if (_offMap(place.xy) > 0.) return 1.;
      vec2 slope = vec2(0);
      if (turn > 0.) slope = vec2(across.z * down.y - down.z * across.y, down.z * across.x - across.z * down.x) / turn;
      #if SMOOTH
        else place.z -= _vFacet;
      #else
        else return 0.;
      #endif
      across *= _sunPixel;
      down *= _sunPixel;
      // At a crease, part of the pixel lies beyond the face, and so under its neighbour.
      place.z -= (length(across * _sunExtent) + length(down * _sunExtent)) * .25 / _sunExtent.z;
      return _sunAround(place, across, down, slope);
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
