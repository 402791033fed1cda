/** Outputs dropped after seeding, so that neighbouring seeds and events share no pattern. */
const WARM_UP = 15;

/**
 * The random numbers of one event, from Doty-Humphrey's small fast counting generator (sfc32). Seeding it for
 * each event lets any event be made on its own. It is written out because a seed's events must never change.
 */
export class Random {
  private a = 0;
  private b = 0;
  private c = 0;
  private counter = 1;

  constructor(seed: number, event: number) {
    this.a = event | 0;
    this.b = (event / 2 ** 32) | 0;
    this.c = seed | 0;
    for (let i = 0; i < WARM_UP; i++) this.next();
  }

  /** Uniform on (0, 1). */
  unit(): number {
    return ((this.next() >>> 0) + 0.5) / 2 ** 32;
  }

  azimuth(): number {
    return 2 * Math.PI * this.unit();
  }

  exponential(mean: number): number {
    return -mean * Math.log(this.unit());
  }

  gaussian(width: number): number {
    return width * Math.sqrt(this.exponential(2)) * Math.cos(this.azimuth());
  }

  private next(): number {
    const { a, b, c } = this;
    const output = (a + b + this.counter++) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + output) | 0;
    return output;
  }
}
