import { Color, DoubleSide, ShaderMaterial } from "three";
import type { Style } from "../../drawing/marks.ts";
import { colourOf } from "../../state/theme.ts";
import { rampOf, type Shading } from "./shading.ts";

export function themed(name: string): Color {
  return new Color(colourOf(name));
}

const SURFACE_VERTEX = /* glsl */ `
  attribute vec2 cell;
  attribute float share;
  varying vec3 vNormal, vPosition;
  varying vec2 vCell;
  varying float vShare;

  void main() {
    vNormal = normalize(normalMatrix * normal);
    vPosition = (modelViewMatrix * vec4(position, 1.0)).xyz;
    vCell = cell;
    vShare = share;
    gl_Position = projectionMatrix * vec4(vPosition, 1.0);
  }`;

const SURFACE_FRAGMENT = /* glsl */ `
  uniform bool isZebra, hasRamp, inPerspective;
  uniform vec3 base, border, paper, ramp[5];
  uniform float borderWidth, presence;
  varying vec3 vNormal, vPosition;
  varying vec2 vCell;
  varying float vShare;

  // A square wave of period 1, averaged over the pixel: the difference of its integral, which is a triangle wave.
  float stripes(float phase) {
    float width = max(1.5 * length(vec2(dFdx(phase), dFdy(phase))), 1e-3);
    vec2 integral = abs(fract(phase + vec2(0.5, -0.5) * width) - 0.5);
    return 0.5 + 0.5 * (integral.x - integral.y) / width;
  }

  // Patches meet where a coordinate of the cell is whole. Their borders fade as they crowd.
  float onBorder() {
    vec2 perPixel = max(sqrt(dFdx(vCell) * dFdx(vCell) + dFdy(vCell) * dFdy(vCell)), 1e-9);
    vec2 away = abs(vCell - round(vCell)) / perPixel;
    vec2 cover = clamp(0.5 * borderWidth + 0.5 - away, 0.0, 1.0) * smoothstep(3.0, 24.0, 1.0 / perPixel / borderWidth);
    return max(cover.x, cover.y);
  }

  void main() {
    vec3 eye = inPerspective ? normalize(-vPosition) : vec3(0.0, 0.0, 1.0);
    vec3 normal = normalize(vNormal) * (gl_FrontFacing ? 1.0 : -1.0);
    vec3 key = normalize(vec3(-0.45, 0.65, 0.6));
    float light = 0.62 * smoothstep(-0.35, 1.1, dot(normal, key)) + 0.38 * abs(dot(normal, eye));
    vec3 colour;
    if (isZebra) {
      // The mirror image of rings around a slanted axis, so that a crease in no common direction runs along them.
      float angle = acos(clamp(dot(reflect(-eye, normal), normalize(vec3(0.9, 0.35, -0.25))), -1.0, 1.0));
      colour = mix(base, vec3(0.74 + 0.22 * light), stripes(angle * 4.0));
    } else if (hasRamp) {
      colour = ramp[0];
      for (int n = 1; n < 5; n++) colour = mix(colour, ramp[n], clamp(4.0 * vShare - float(n - 1), 0.0, 1.0));
      colour *= 0.68 + 0.36 * light;
    } else {
      float gleam = pow(max(dot(normal, normalize(key + eye)), 0.0), 50.0);
      colour = base * (0.36 + 0.72 * light) + 0.13 * gleam;
    }
    if (borderWidth > 0.0) colour = mix(colour, border, (isZebra ? 0.8 : 0.55) * onBorder());
    gl_FragColor = vec4(mix(paper, colour, presence), 1.0);
  }`;

export interface Look {
  readonly shading: Shading;
  readonly withBorders: boolean;
}

/** Every shading of a surface, and the borders of its patches, which lie exactly on it since they are painted on. */
export class SurfaceMaterial extends ShaderMaterial {
  constructor() {
    const names = ["isZebra", "hasRamp", "inPerspective", "base", "border", "paper", "ramp", "borderWidth", "presence"];
    super({
      vertexShader: SURFACE_VERTEX,
      fragmentShader: SURFACE_FRAGMENT,
      uniforms: Object.fromEntries(names.map((name) => [name, { value: undefined }])),
      side: DoubleSide,
    });
  }

  dress({ colour, opacity = 1 }: Style, { shading, withBorders }: Look, inPerspective: boolean, density: number): void {
    const isZebra = shading === "zebra";
    const hasRamp = !isZebra && shading !== "plain";
    const values = {
      isZebra,
      hasRamp,
      inPerspective,
      base: isZebra ? themed("stripe") : themed(colour).lerp(themed("clay"), 0.58),
      border: isZebra ? themed(colour) : themed("clay").multiplyScalar(0.12),
      paper: themed("paper"),
      ramp: rampOf(hasRamp ? shading : "height").map(themed),
      borderWidth: withBorders ? density : 0,
      presence: opacity,
    };
    for (const [name, value] of Object.entries(values)) this.uniforms[name].value = value;
  }
}

const DOT_VERTEX = /* glsl */ `
  uniform float radius;

  void main() {
    gl_PointSize = 2.0 * radius + 2.0;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const DOT_FRAGMENT = /* glsl */ `
  uniform float radius, rim, alpha;
  uniform vec3 ink, fill;

  void main() {
    float inside = radius - length(gl_PointCoord - 0.5) * (2.0 * radius + 2.0);
    gl_FragColor = vec4(mix(ink, fill, clamp(inside - rim + 0.5, 0.0, 1.0)), alpha * clamp(inside + 0.5, 0.0, 1.0));
  }`;

/** Discs or rings, as the plane view draws them. */
export class DotMaterial extends ShaderMaterial {
  constructor() {
    super({ vertexShader: DOT_VERTEX, fragmentShader: DOT_FRAGMENT, transparent: true, depthWrite: false });
    for (const name of ["radius", "rim", "alpha", "ink", "fill"]) this.uniforms[name] = { value: undefined };
  }

  dress({ colour, size, opacity = 1 }: Style, hollow: boolean, density: number): void {
    this.uniforms.radius.value = (size + (hollow ? 0.75 : 0)) * density;
    this.uniforms.rim.value = 1.5 * density;
    this.uniforms.alpha.value = opacity;
    this.uniforms.ink.value = themed(colour);
    this.uniforms.fill.value = themed(hollow ? "paper" : colour);
  }
}
