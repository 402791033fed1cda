import { table } from "../../command";
import { arrayTargets, compareCalls } from "../native";
import { startPythonPackage } from "../peer";
import type { Section } from "../section";
import { targetTable } from "../targets";

const METHOD: string =
  "Nanoseconds an event on one thread, best of interleaved repeats. The peer always gets plain float64 arrays.\n";

export const python: Section = async (peer) => {
  const ours = await startPythonPackage("stransverse");
  if (!ours) return "Left out, since Python cannot import stransverse (`pip install ./packages/python`).\n";
  try {
    const comparison = await compareCalls(ours, ["time", "float32", "strided"], peer);
    return [
      METHOD,
      table(["Sample", peer.name, "`stransverse.mt2`", "On float32", "On columns of a 2-D array"], comparison.rows),
      targetTable(arrayTargets("`stransverse.mt2`", "time", comparison), peer),
    ].join("\n");
  } finally {
    ours.close();
  }
};
