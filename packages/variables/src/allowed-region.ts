interface Point {
  readonly px: number;
  readonly py: number;
}

/** The invisible transverse momenta p that keep one side's transverse mass at or below a trial parent mass. */
export interface AllowedRegion {
  /**
   * A massive visible allows an ellipse, which starts as a point at the threshold. A massless one allows the inside
   * of a parabola, which starts as a ray if the invisible is massless too, and the whole plane if it has no momentum.
   */
  readonly shape: "ellipse" | "point" | "parabola" | "ray" | "plane" | "empty";
  /** A polygon that covers the region as far as `reach` from the origin. It is cut off beyond that. */
  readonly outline: readonly Point[];
}

export interface AllowedRegionOptions {
  readonly visible: Point & { readonly mass: number };
  readonly mInvis: number;
  readonly parentMass: number;
  /** How far from the origin the outline has to be right. */
  readonly reach: number;
}

/** Chords on each half of an outline. With 96, a circle's polygon strays by 1.3e-4 of the radius: under a pixel. */
const CHORDS = 96;
/** In reaches. Cutting a wider region off here keeps it drawable, and tilts its edge by under a pixel. */
const WIDEST = 1e4;
/** A visible this far below the largest length counts as absent: dividing by its energy would overflow. */
const NEGLIGIBLE_ENERGY = 1e-300;

/** In units of the largest length, so that no square overflows. */
interface ScaledSide {
  readonly mass: number;
  readonly pt: number;
  readonly chi: number;
  readonly parentMass: number;
  /** Of the parent mass over m + χ. */
  readonly excess: number;
  readonly reach: number;
}

/** x runs along the visible momentum. */
interface AxialRegion {
  readonly shape: AllowedRegion["shape"];
  /** The boundary's half with y ≥ 0, as [x, y] in order of x. */
  readonly upperHalf: readonly (readonly [number, number])[];
}

/** The boundary of y² ≤ ξ (latus − flatness ξ), with ξ = x − vertex, where it lies within |x| ≤ reach. */
function conicHalf(vertex: number, latus: number, flatness: number, reach: number): AxialRegion["upperHalf"] {
  const first = Math.max(-reach, vertex);
  const last = Math.min(reach, flatness > 0 ? vertex + latus / flatness : Infinity);
  if (last < first) return [];
  return Array.from({ length: CHORDS + 1 }, (_, step) => {
    // Cosine spacing crowds the points at the ends, where the boundary turns fastest.
    const x = first + ((last - first) * (1 - Math.cos((Math.PI * step) / CHORDS))) / 2;
    return [x, Math.sqrt(x - vertex) * Math.sqrt(Math.max(0, latus - flatness * (x - vertex)))];
  });
}

function thresholdRegion({ mass, pt, chi, reach }: ScaledSide): AxialRegion {
  if (mass === 0 && chi > 0) return { shape: "empty", upperHalf: [] };
  if (mass === 0) return { shape: "ray", upperHalf: [0, reach].map((x) => [x, 0]) };
  const x = (chi * pt) / mass;
  return { shape: "point", upperHalf: x <= reach ? [[x, 0]] : [] };
}

/**
 * With K = (M² − m² − χ²)/2 and R² = K² − m²χ², mT ≤ M reads E² y² ≤ ξ (2 E R − m² ξ), where ξ is measured from the
 * vertex. Unlike the centre and the axes, this form stays finite as m goes to 0.
 */
function axialRegion(side: ScaledSide): AxialRegion {
  const { mass, pt, chi, parentMass, excess, reach } = side;
  const energy = Math.hypot(mass, pt);
  if (energy < NEGLIGIBLE_ENERGY) return { shape: "plane", upperHalf: [-reach, reach].map((x) => [x, reach]) };
  const aboveThreshold = (excess * (parentMass + mass + chi)) / 2;
  if (aboveThreshold === 0) return thresholdRegion(side);
  const k = aboveThreshold + mass * chi;
  const r = Math.sqrt(aboveThreshold) * Math.sqrt(k + mass * chi);
  const vertex = (chi - k / energy) * ((energy * chi + k) / (k * (pt / energy) + r));
  const upperHalf = conicHalf(vertex, (2 * r) / energy, (mass / energy) ** 2, reach);
  return { shape: mass > 0 ? "ellipse" : "parabola", upperHalf };
}

/** MT2 is the least parent mass at which a momentum from each side's region adds up to the missing momentum. */
export function allowedRegion({ visible, mInvis, parentMass, reach }: AllowedRegionOptions): AllowedRegion {
  const inputs = { ...visible, mInvis, parentMass, reach };
  for (const name of ["mass", "px", "py", "mInvis", "parentMass", "reach"] as const) {
    if (!Number.isFinite(inputs[name])) throw new RangeError(`${name} must be a finite number, not ${inputs[name]}.`);
  }
  if (reach <= 0) throw new RangeError(`reach must be above 0, not ${reach}.`);

  const mass = Math.max(0, visible.mass);
  const chi = Math.max(0, mInvis);
  const pt = Math.hypot(visible.px, visible.py);
  // Taken before scaling, so that a parent mass of exactly m + χ is seen as the threshold.
  const excess = parentMass - (mass + chi);
  if (excess < 0) return { shape: "empty", outline: [] };
  const unit = Math.max(reach, pt, parentMass);
  const { shape, upperHalf } = axialRegion({
    mass: mass / unit,
    pt: pt / unit,
    chi: chi / unit,
    parentMass: parentMass / unit,
    excess: excess / unit,
    reach: reach / unit,
  });

  const [cos, sin] = pt > 0 ? [visible.px / pt, visible.py / pt] : [1, 0];
  const place = (x: number, y: number): Point => {
    const across = Math.sign(y) * Math.min(Math.abs(y), (WIDEST * reach) / unit);
    return { px: unit * (x * cos - across * sin), py: unit * (x * sin + across * cos) };
  };
  const upper = upperHalf.map(([x, y]) => place(x, y));
  if (shape === "point" || shape === "ray") return { shape, outline: upper };
  return { shape, outline: [...upper, ...upperHalf.map(([x, y]) => place(x, -y)).reverse()] };
}
