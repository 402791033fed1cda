// Writes events of every kind, with what TypeScript makes of them, to the file that is named.
import { writeExpected } from "../../cpp/test/expected";

writeExpected(process.argv[2], 2000, 10);
