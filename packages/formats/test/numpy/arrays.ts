import { crc32, deflateRawSync } from "node:zlib";

export function npy(descr: string, shape: number[], values: ArrayBufferView, fortranOrder = false) {
  const order = fortranOrder ? "True" : "False";
  const header = `{'descr': ${descr}, 'fortran_order': ${order}, 'shape': (${shape.map((n) => `${n},`).join(" ")}), }\n`;
  const lead = Buffer.from("\x93NUMPY\x01\0\0\0", "latin1");
  lead.writeUInt16LE(header.length, 8);
  return Buffer.concat([lead, Buffer.from(header), Buffer.from(values.buffer, values.byteOffset, values.byteLength)]);
}

function record(length: number, fields: [at: number, value: number, bytes: number][], name = "") {
  const bytes = Buffer.alloc(length);
  for (const [at, value, size] of fields) bytes.writeUIntLE(value, at, size);
  return Buffer.concat([bytes, Buffer.from(name)]);
}

export function npz(arrays: Record<string, Uint8Array>, deflated = false) {
  const [members, entries]: Uint8Array[][] = [[], []];
  let start = 0;
  for (const [key, bytes] of Object.entries(arrays)) {
    const [name, packed] = [`${key}.npy`, deflated ? deflateRawSync(bytes) : bytes];
    const header = record(
      30,
      [
        [0, 0x04034b50, 4],
        [26, name.length, 2],
      ],
      name,
    );
    members.push(header, packed);
    // prettier-ignore
    entries.push(record(46, [
      [0, 0x02014b50, 4], [10, deflated ? 8 : 0, 2], [16, crc32(bytes), 4], [20, packed.length, 4],
      [24, bytes.length, 4], [28, name.length, 2], [42, start, 4],
    ], name));
    start += header.length + packed.length;
  }
  const directory = Buffer.concat(entries);
  return Buffer.concat([
    ...members,
    directory,
    record(22, [
      [0, 0x06054b50, 4],
      [12, directory.length, 4],
      [16, start, 4],
    ]),
  ]);
}
