import { ARRAY_OF_DOUBLES, CLASSES, LIST_IN_PLACE, type Member, scalarOf } from "./classes";
import type { Output } from "./output";

/** How a member is told to a reader: the class of its description, the code of its type and its size in memory. */
type Element = readonly [kind: string, code: number, size: number];

const BASE_CODES: Readonly<Record<string, number | undefined>> = { TObject: 66, TNamed: 67 };
const COUNTER_CODE = 6;
const BITS_CODE = 15;
/** Added to a type's code for an array whose length another member gives. */
const COUNTED_ARRAY_CODE = 40;
const OBJECTS: Readonly<Record<string, Element | undefined>> = {
  TString: ["String", 65, 24],
  TObjArray: ["Object", 61, 64],
  TAxis: ["Object", 61, 216],
  TArrayD: ["ObjectAny", 62, 24],
  TArrayI: ["ObjectAny", 62, 24],
  "ROOT::TIOFeatures": ["ObjectAny", 62, 1],
};

/** The list that tells a reader the members of each class: ROOT's "streamer infos". */
export function writeClassDescriptions(out: Output): void {
  out.tList(Object.keys(CLASSES), (name) => out.pointer({}, "TStreamerInfo", () => describeClass(out, name)));
}

function describeClass(out: Output, className: string): void {
  const { version, checksum, members } = CLASSES[className];
  out.versioned(9, () => {
    out.tNamed(className, "").int32(checksum).int32(version);
    out.pointer({}, "TObjArray", () => out.tObjArray(members, (member) => describeMember(out, className, member)));
  });
}

function elementOf(member: Member, siblings: readonly Member[]): Element {
  const { type, name } = member;
  if (type === "BASE") return ["Base", BASE_CODES[name] ?? 0, 0];
  const scalar = scalarOf(member);
  if (!scalar) return OBJECTS[type] ?? ["ObjectPointer", name === LIST_IN_PLACE ? 63 : 64, 8];
  if (member.counter) return ["BasicPointer", COUNTED_ARRAY_CODE + scalar.code, 8];
  if (siblings.some(({ counter }) => counter === name)) return ["BasicType", COUNTER_CODE, scalar.size];
  return ["BasicType", name === "fBits" ? BITS_CODE : scalar.code, scalar.size];
}

function describeMember(out: Output, className: string, member: Member): void {
  const { type, name, counter } = member;
  const { version, members } = CLASSES[className];
  const [kind, code, size] = elementOf(member, members);
  const base = type === "BASE" ? (CLASSES[name] ?? ARRAY_OF_DOUBLES) : undefined;
  const title = counter ? `[${counter}]` : name === LIST_IN_PLACE ? "->" : "";
  out.pointer({}, `TStreamer${kind}`, () =>
    out.versioned(base ? 3 : 2, () => {
      out.versioned(4, () => {
        out.tNamed(name, title).int32(code).int32(size);
        // An array's length, its rank and five extents. A base class keeps its checksum in the second extent.
        for (const word of [0, 0, 0, base?.checksum ?? 0, 0, 0, 0]) out.int32(word);
        out.text(type);
      });
      if (base) out.int32(base.version);
      if (counter) out.int32(version).text(counter).text(className);
    }),
  );
}
