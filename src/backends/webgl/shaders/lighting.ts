import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** This many lights travel as uniforms, which are faster to read than the texture that holds any more. */
export const FEW_LIGHTS = 4

/** Mirrors `light` in src/pipeline/shade.ts. `setLighting` sets the uniforms. */
export const lighting = {
  uniforms: {
    /** For red, green and blue: its vector of `LightSet.slopes` in eye space, then its ambient light. */
    ambientLight: uniform('vec4', 3),
    lightCount: uniform('int'),
    /** Two vectors a light, as in `LightSet.direct`, but in eye space. */
    fewLights: uniform('vec4', FEW_LIGHTS * 2),
    manyLights: uniform('sampler2D'),
    specular: uniform('vec3'),
    shininess: uniform('float'),
    metallic: uniform('bool'),
    rim: uniform('vec4'),
    minSaturation: uniform('float'),
    minLightness: uniform('float'),
    ramp: uniform('sampler2D'),
  },
  shared: /* glsl */ `
    float _luma(vec3 color) {
      return dot(color, vec3(.2126, .7152, .0722));
    }

    // Adds one light. Its place is homogeneous: a point, or with w = 0 the way towards it.
    void _addLight(int index, vec4 place, vec4 light, vec3 point, vec3 normal, inout vec3 direct, inout vec3 shine) {
      // Sees index, point and normal, and may dim light.
      #insert forEachLight
      vec3 towards = place.xyz - point * place.w;
      towards *= inversesqrt(max(dot(towards, towards), 1e-30));
      float facing = dot(normal, towards);
      direct += light.rgb * max(facing, 0.);
      #if PHONG
        float reflected = dot(reflect(-towards, normal), normalize(_towardsEye(point)));
        if (facing > 0. && reflected > 0.) shine += light.rgb * _specular * pow(reflected, _shininess);
      #endif
    }

    vec3 _dimInHsl(vec3 color, float strength) {
      float before = (max(color.r, max(color.g, color.b)) + min(color.r, min(color.g, color.b))) / 2.;
      float after = before * mix(_minLightness, 1., strength);
      float room = min(after, 1. - after) / max(1e-6, min(before, 1. - before));
      return after + (color - before) * room * mix(_minSaturation, 1., strength);
    }

    // What is seen of a point. The tint is the geometry's own colour; diffuse and ambient are the material's.
    vec4 _shade(vec4 tint, vec4 diffuse, vec3 ambient, vec3 point, vec3 normal) {
      vec3 color = tint.rgb * diffuse.rgb;
      #if LIT
        vec3 allAround = vec4(normal, 1) * mat3x4(_ambientLight[0], _ambientLight[1], _ambientLight[2]);
        vec3 direct = vec3(0), shine = vec3(0);
        // Sees point and normal, and may add to allAround.
        #insert beforeLights
        #if MANY_LIGHTS
          for (int i = 0; i < _lightCount; i++)
            _addLight(i, _fetch(_manyLights, i * 2), _fetch(_manyLights, i * 2 + 1), point, normal, direct, shine);
        #else
          // Written out, since not every compiler unrolls a loop.
          #define _ADD_LIGHT(i) if (i < LIGHTS) _addLight(i, _fewLights[i * 2], _fewLights[i * 2 + 1], point, normal, direct, shine);
          _ADD_LIGHT(0) _ADD_LIGHT(1) _ADD_LIGHT(2) _ADD_LIGHT(3)
        #endif
        #if RAMP
          color = tint.rgb * _fetch(_ramp, int(min(1., _luma(allAround + direct + shine)) * 255. + .5)).rgb;
        #elif HSL
          color = _dimInHsl(color, min(1., _luma(direct)));
        #else
          color = tint.rgb * ambient * allAround + color * direct + (_metallic ? shine * color : shine);
        #endif
        #if RIM
          float edgeOn = max(0., 1. - abs(dot(normal, normalize(_towardsEye(point)))));
          color = mix(clamp(color, 0., 1.), _rim.rgb, _rim.a * edgeOn * edgeOn * edgeOn);
        #endif
      #endif
      // Sees the arguments, and may change color.
      #insert beforeFog
      return _fogged(vec4(clamp(color, 0., 1.), tint.a * diffuse.a), point);
    }
  `,
} satisfies Shader
