import { fileURLToPath } from "node:url";
import { parse } from "../../simd/build/sources";
import { PLAIN } from "./translate/plain";
import { Translation } from "./translate/translation";

/** What `mt2Exact` does with finite numbers, in C++. */
export function safePathSource(): string {
  const translation = new Translation(PLAIN);
  for (const [name, file] of [
    ["eventOf", "event.ts"],
    ["exactMt2", "exact-search.ts"],
  ]) {
    translation.use(name, parse(fileURLToPath(new URL(`../../bisection/src/${file}`, import.meta.url))));
  }
  return translation.toString();
}
