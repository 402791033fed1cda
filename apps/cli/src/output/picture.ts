import { extname } from "node:path";
import type { FigureOptions, FigureSample } from "@stransverse/plot";

export function isPicture(path: string): boolean {
  return [".svg", ".pdf"].includes(extname(path).toLowerCase());
}

/** The content of an .svg or .pdf file. The drawing's libraries are loaded here, and so only for a picture. */
export async function pictureOf(
  path: string,
  samples: readonly FigureSample[],
  options: FigureOptions,
): Promise<string | Uint8Array> {
  const { figurePdf, figureSvg } = await import("@stransverse/plot/node");
  return (extname(path).toLowerCase() === ".pdf" ? figurePdf : figureSvg)(samples, options);
}
