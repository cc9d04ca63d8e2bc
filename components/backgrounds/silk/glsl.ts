/** cloth.ts and silk-pixels.ts for WebGL, with a palette of `count` uniforms from `color0` on. They say what each part is. */
export const silkGlsl = (count: number): string => `
float ease(float x) { return smoothstep(0., 1., x); }
float square(float x) { return x * x; }
float knee(float x) { return x > .5 ? x : square(max(0., x + .5)) / 2.; }
float sweep(float x) { return -.42 * x + .15 * sin(2.9 * x + phase[0]) + .035 * sin(6.1 * x - phase[1]); }
float spacing(float x) { return gap * (1. + .6 * x / (1. + abs(x))); }
float stray(float fold, float x) {
  return .3 * sin(2.3 * x + 2.4 * fold + phase[1]) + .17 * sin(3.7 * x - 4.1 * fold + phase[2]);
}
float edgeOf(float fold, float x) { return sweep(x) + spacing(x) * (fold + stray(fold, x)); }
float liftOf(float fold, float x) { return ease(.62 + .62 * sin(2.1 * x + 1.9 * fold + phase[3])); }
float lampAt(vec2 away) { return 1. / (1. + 4.5 * dot(away, away)); }

float foldAt(float x, float y) {
  float across = (y - sweep(x)) / spacing(x), nearest = floor(across + .5);
  return across < nearest + stray(nearest, x) ? nearest - 1. : nearest;
}

float toneOf(float fold, vec2 at) {
  float x = at.x, top = edgeOf(fold, x), width = edgeOf(fold + 1., x) - top;
  float down = clamp((at.y - top) / width, 0., 1.);
  float open = ease(width / spacing(x));
  float roll = square(1. - down) * (.55 + 5.5 * down * square(1. - down));
  float shadow = down * down * (.4 + .6 * down);
  float swell = sin(6.283 * down + 2.6 * x + 1.3 * fold + phase[2]) * square(4. * down * (1. - down));
  float shade = liftOf(fold, x) * roll - liftOf(fold + 1., x) * shadow * .8 + .2 * swell * open;
  float aside = down - .36 - .2 * sin(3.1 * x - 2.2 * fold + phase[0]);
  float gleam = open * 4. * down * (1. - down) / (1. + 70. * aside * aside);
  float light = lampAt(at - lamp) + .45 * lampAt(at + lamp * vec2(1.3, 1.6));
  float tone = (.2 + .56 * light) * (1. + relief * (.66 * shade + .44 * gleam - .1));
  vec2 share = at * unit / halfView;
  float middle = 1. - ease((dot(share, share) - .3) * 1.3);
  float ceiling = 1.14 - .4 * middle;
  return tone / sqrt(sqrt(1. + square(square(tone / ceiling))));
}

vec3 colorOf(float tone) {
  float at = tone * ${count - 1}.;
  return color0${Array.from({ length: count - 1 }, (_, i) => ` + (color${i + 1} - color${i}) * (knee(at - ${i}.) - knee(at - ${i + 1}.))`).join('')};
}

float toneAt(vec2 at) {
  float reach = .75 / unit, fold = foldAt(at.x, at.y + reach), tone = toneOf(fold, at);
  float share = (at.y + reach - edgeOf(fold, at.x)) / (2. * reach);
  return share < 1. ? mix(toneOf(fold - 1., at), tone, share) : tone;
}

float speckle(uvec2 pixel) {
  uint bits = (pixel.x * 0x9e3779b1u) ^ (pixel.y * 0x85ebca6bu);
  bits = (bits ^ (bits >> 15)) * 0x2c1b3c6du;
  bits = (bits ^ (bits >> 12)) * 0x297a2d39u;
  return float(bits >> 8) / 16777216. - .5;
}

vec4 fragment(Fragment f) {
  vec2 pixel = vec2(f.x, f.y);
  vec3 color = colorOf(toneAt((pixel - halfView) / unit) + grain * speckle(uvec2(pixel)));
  // Noise of one step in 255 hides the steps of a slow gradient.
  return vec4(color + speckle(uvec2(gl_FragCoord.xy)) / 255., 1);
}`
