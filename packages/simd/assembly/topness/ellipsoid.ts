// The ellipsoid method. S is convex, so its gradient at the centre of an ellipse that holds the minimum tells which
// half does. The least ellipse around that half has 77% of the area, whatever the event.
import { max, min, sqrt } from "../steps/lane";
import { TopnessState } from "./state";
import { penalty } from "./terms";

/** A massless lepton and jet that are nearly back to back put the minimum far away. Beyond this, rounding hides it. */
const FIRST_RADIUS: number = 2 ** 44;

/** The search ends when S cannot fall by more than this share within the ellipse. */
const NEGLIGIBLE: number = 2 ** -42;

/** The new ellipse is 2/3 as long across the cut, and 2/√3 as long along it. */
const ACROSS: number = 0.6666666666666666;
const ALONG: number = 1.1547005383792517;

export function startEllipse(e: TopnessState): void {
  e.nuX = 0;
  e.nuY = 0;
  e.axis1X = FIRST_RADIUS;
  e.axis1Y = 0;
  e.axis2X = 0;
  e.axis2Y = FIRST_RADIUS;
  e.least = Infinity;
  e.open = e.valid;
}

export function halveEllipse(e: TopnessState): void {
  const x = max(e.x, 0);
  const y = max(e.y, 0);
  const gradientX = 2 * (x * e.gradXx + y * e.gradYx);
  const gradientY = 2 * (x * e.gradXy + y * e.gradYy);
  const rise1 = gradientX * e.axis1X + gradientY * e.axis1Y;
  const rise2 = gradientX * e.axis2X + gradientY * e.axis2Y;
  const rise = sqrt(rise1 * rise1 + rise2 * rise2);
  e.least = e.open ? min(penalty(e), e.least) : e.least;
  e.open = e.open && !(rise <= NEGLIGIBLE * e.least);

  const cos = rise1 / rise;
  const sin = rise2 / rise;
  const uphillX = cos * e.axis1X + sin * e.axis2X;
  const uphillY = cos * e.axis1Y + sin * e.axis2Y;
  e.axis2X = ALONG * (cos * e.axis2X - sin * e.axis1X);
  e.axis2Y = ALONG * (cos * e.axis2Y - sin * e.axis1Y);
  e.axis1X = ACROSS * uphillX;
  e.axis1Y = ACROSS * uphillY;
  e.nuX = e.nuX - 0.5 * e.axis1X;
  e.nuY = e.nuY - 0.5 * e.axis1Y;
}
