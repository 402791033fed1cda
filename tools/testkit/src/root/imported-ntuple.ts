import { type NtupleField, type NtupleOptions, ntuple } from "./ntuple";
import { type ObjectWriter, type RootNumbers, type RootTree, runningSums } from "./root-file";

/** A tree's events as an RNTuple, laid out as ROOT's importer does: counted arrays are projections of a collection. */
export function importedNtuple(
  tree: RootTree,
  options: NtupleOptions & { readonly clusterEntries?: number } = {},
): Promise<ObjectWriter> {
  const { clusterEntries = 2 ** 18 } = options;
  const [first] = Object.values(tree);
  const entries = "counts" in first ? first.counts.length : (first as RootNumbers).length;
  const starts = Array.from({ length: Math.ceil(entries / clusterEntries) }, (_, k) => k * clusterEntries);
  const spans = starts.map((start) => [start, Math.min(entries, start + clusterEntries)]);
  const fields: NtupleField[] = [];
  const collections = new Map<string, { whole: NtupleField; members: NtupleField[] }>();

  for (const [name, branch] of Object.entries(tree)) {
    if ("className" in branch) throw new Error(`${name} holds objects, which are not imported.`);
    if (!("counts" in branch)) {
      fields.push(numberField(name, branch, spans));
      continue;
    }
    const sums = runningSums(branch.counts);
    const clusters = spans.map(([start, end]) => sums.slice(start + 1, end + 1).map((sum) => sum - sums[start]));
    const list = { role: "collection", columns: [{ type: "SplitIndex64", clusters }] } as const;
    const itemSpans = spans.map((span) => span.map((entry) => sums[entry]));
    const item = numberField(branch.vector ? "_0" : name, branch.values, itemSpans);
    const typeName = `std::vector<${item.typeName}>`;
    if (branch.vector) {
      fields.push({ name, typeName, ...list, children: [item] });
      continue;
    }
    const counter = `n${name.split("_")[0]}`;
    if (!collections.has(counter)) {
      const members: NtupleField[] = [];
      const children = [{ name: "_0", role: "record", children: members }] as const;
      const whole = { name: `_collection${collections.size}`, ...list, children };
      collections.set(counter, { whole, members });
      fields.push(whole, { name: counter, typeName: "ROOT::RNTupleCardinality<std::uint32_t>", source: whole });
    }
    const { whole, members } = collections.get(counter)!;
    members.push(item);
    const children = [{ name: "_0", typeName: item.typeName, source: item }];
    fields.push({ name, typeName, role: "collection", source: whole, children });
  }
  const lengths = spans.map(([start, end]) => end - start);
  return ntuple(fields, lengths, options);
}

function numberField(name: string, values: RootNumbers, spans: readonly number[][]): NtupleField {
  const [, kind, bits] = /(Float|Int|Uint)(\d+)/.exec(values[Symbol.toStringTag])!;
  const type = `${bits === "8" ? "" : "Split"}${kind.replace("Float", "Real").replace("Uint", "UInt")}${bits}`;
  const typeName = kind !== "Float" ? `std::${kind.toLowerCase()}${bits}_t` : bits === "32" ? "float" : "double";
  return { name, typeName, columns: [{ type, clusters: spans.map(([start, end]) => values.subarray(start, end)) }] };
}
