import { buffer } from "node:stream/consumers";
import regular from "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline";
import italic from "@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf?inline";
import bold from "@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline";
import boldItalic from "@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf?inline";
import { create, type Font } from "fontkit";
import PdfDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";

/** Arimo has Helvetica's widths, and the Greek letters and signs that the fonts built into PDF viewers lack. */
const FACES = [regular, italic, bold, boldItalic].map((url) => Buffer.from(url.slice(url.indexOf(",") + 1), "base64"));
const POINTS_PER_PIXEL = 0.75;

/** A missing glyph would be printed as an empty box. */
function checkGlyphs(svg: string): void {
  const font = create(FACES[0]) as Font;
  const missing = [...new Set(svg.trim())].filter(
    (letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) as number),
  );
  if (missing.length === 0) return;
  throw new RangeError(
    `The font of the PDF has no ${missing.join(", ")}. Reword that text, or draw the figure as SVG.`,
  );
}

export function svgToPdf(svg: string, width: number, height: number): Promise<Uint8Array> {
  checkGlyphs(svg);
  const pdf = new PdfDocument({
    size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL],
    // Left out, it is Helvetica, whose metrics are read from a file that a bundle lacks.
    font: "",
    // With a fixed date, the same figure gives the same bytes.
    info: { Creator: "Stransverse", CreationDate: new Date(0) },
  });
  FACES.forEach((face, i) => pdf.registerFont(`face${i}`, face));
  drawSvg(pdf, svg, 0, 0, {
    fontCallback: (_, isBold, isItalic) => `face${(isBold ? 2 : 0) + (isItalic ? 1 : 0)}`,
    warningCallback: (warning) => {
      throw new Error(`Cannot turn the figure into a PDF: ${warning}.`);
    },
  });
  pdf.end();
  return buffer(pdf);
}
