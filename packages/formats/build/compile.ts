import { embedWebAssembly } from "../../../asc.base.ts";

await embedWebAssembly({ entry: "assembly/index.ts", pages: 8 }, "src/compiled.generated.ts");
