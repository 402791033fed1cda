/** An enum, since its members are compiled to literals. A constant from another module is loaded at each use. */
export const enum Ascii {
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  /** This and every byte below it count as blank. */
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  OpenAngle = 0x3c,
  CloseAngle = 0x3e,
  LowerD = 0x64,
  LowerE = 0x65,
}

export const enum LetterCase {
  /** The bit by which a small letter differs from its capital. */
  Lower = 0x20,
}
