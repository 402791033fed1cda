import { writeFileSync } from "node:fs";
import { HEADER, headerSource } from "./header";

writeFileSync(HEADER, headerSource());
