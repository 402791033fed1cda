import { CLASSES, LIST_IN_PLACE, type Member, scalarOf } from "./classes";
import type { Output } from "./output";

/** An object to store. Members that it does not give have their initial values, or are empty or null. */
export interface RootObject {
  readonly className: string;
  readonly [member: string]: unknown;
}

export function writeObject(out: Output, object: RootObject, className: string = object.className): void {
  if (className === "TObject") return void out.tObject();
  if (className === "TArrayD") return writeDoubles(out, object.fArray);
  const { version, checksum, members } = CLASSES[className];
  // A class that declares no version to ROOT is known by its checksum.
  const byChecksum = className === "ROOT::TIOFeatures";
  out.versioned(byChecksum ? 0 : version, () => {
    if (byChecksum) out.int32(checksum);
    for (const member of members) {
      if (member.type === "BASE") writeObject(out, object, member.name);
      else writeMember(out, member, object[member.name]);
    }
  });
}

function writeMember(out: Output, member: Member, value: unknown): void {
  const { type, name, counter, initial } = member;
  const method = scalarOf(member)?.method;
  if (method && counter) {
    out.int8(value ? 1 : 0);
    for (const element of (value ?? []) as number[]) out[method](element);
  } else if (method) out[method](Number(value ?? initial));
  else if (type === "TString") out.text((value ?? "") as string);
  else if (type === "TArrayD") writeDoubles(out, value);
  else if (type === "TObjArray") out.tObjArray((value ?? []) as RootObject[], (item) => writePointer(out, item));
  else if (name === LIST_IN_PLACE) out.tList([], () => {});
  else if (type in CLASSES) writeObject(out, { className: type, ...(value as object) });
  else if (value) writePointer(out, value as RootObject);
  else out.int32(0);
}

function writePointer(out: Output, target: RootObject): void {
  out.pointer(target, target.className, () => writeObject(out, target));
}

function writeDoubles(out: Output, value: unknown): void {
  const doubles = (value ?? []) as readonly number[];
  out.int32(doubles.length);
  for (const double of doubles) out.double(double);
}
