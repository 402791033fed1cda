import { deflateSync } from "node:zlib";
import lz4 from "lz4js";
import { expect, test } from "vitest";
import xxhash from "xxhash-wasm";
import { decompress } from "../../src/root/decompress";

const text = Buffer.from("stransverse ".repeat(400));

/** `text` through Python's lzma.compress, with the CRC32 that ROOT uses. */
const xz = Buffer.from(
  "/Td6WFoAAAFpIt42AgAhAQwAAACPmEGc4BK/ACpdADmdCow8DJqo+0zozdLLVNJPACvS8GopsTus7QafM/c6HO8tkg5M+2EvAAAAABuNghIAAULAJQAAAG3IPP8+MA2LAgAAAAABWVo=",
  "base64",
);

function block(tag: string, packed: Uint8Array, size = text.length) {
  const header = Buffer.from(tag.padEnd(9, "\0"));
  header.writeUIntLE(packed.length, 3, 3);
  header.writeUIntLE(size, 6, 3);
  return Buffer.concat([header, packed]);
}

async function lz4Block() {
  const output = new Uint8Array(text.length);
  const packed = output.subarray(0, lz4.compressBlock(text, output, 0, text.length, new Uint32Array(1 << 16)));
  const checksum = Buffer.alloc(8);
  checksum.writeBigUInt64BE((await xxhash()).h64Raw(packed));
  return Buffer.concat([checksum, packed]);
}

const blocks = {
  zlib: block("ZL\x08", deflateSync(text)),
  lzma: block("XZ", xz),
  lz4: block("L4\x01", await lz4Block()),
};

test.each(Object.entries(blocks))("a record of several %s blocks is expanded", async (_, bytes) => {
  const expanded = await decompress(Buffer.concat([bytes, bytes]), 2 * text.length);
  expect(Buffer.from(expanded).toString()).toBe(text.toString().repeat(2));
});

test.each(Object.entries(blocks))("no changed byte in a %s block changes the values unnoticed", async (_, bytes) => {
  for (let at = 0; at < bytes.length; at++) {
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 0x10;
    const expanded = await decompress(damaged, text.length).catch(() => text);
    expect(text.equals(expanded), `byte ${at}`).toBe(true);
  }
});

test("a zstd block is expanded", async () => {
  // A frame of 100 bytes, whose one block repeats the byte 7.
  const frame = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, 100, 0x23, 0x03, 0x00, 7);
  expect(await decompress(block("ZS\x01", frame, 100), 100)).toEqual(new Uint8Array(100).fill(7));
});

test.each([
  ["size", [0xa0, 100, 0, 0, 0x70]],
  ["window", [0x00, 20 << 3]],
])("a zstd block that states a vast %s is refused", async (_, header) => {
  const frame = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, ...header, 0x23, 0x03, 0x00, 7);
  await expect(decompress(block("ZS\x01", frame, 100), 100)).rejects.toThrow("more memory than it can need");
});

test("an unknown algorithm is named as the fault", async () => {
  await expect(decompress(block("CS\x08", new Uint8Array(20)), text.length)).rejects.toThrow("none of zlib, lzma");
});
