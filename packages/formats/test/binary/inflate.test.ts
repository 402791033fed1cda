import { deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inflate } from "../../src/bytes/zlib";
import { ReusedBuffers } from "../../src/bytes/buffers";

const content = Buffer.from("stransverse ".repeat(400));

test("a stream is expanded into the memory that is offered, and no further", () => {
  const memory = new ReusedBuffers();
  memory.take(Uint8Array, 3 * content.length);
  memory.reset();
  const before = memory.take(Uint8Array, 8).fill(1);
  const expanded = inflate(deflateSync(content), content.length, memory);
  expect(expanded.buffer).toBe(before.buffer);
  const after = memory.take(Uint8Array, 8).fill(2);
  expect([content.equals(expanded), ...new Set(before), ...new Set(after)]).toEqual([true, 1, 2]);
});

test("a stream that is longer than stated, or cut short, is refused", () => {
  const packed = deflateSync(content);
  expect(() => inflate(packed, 100)).toThrow("larger than");
  expect(() => inflate(packed.subarray(0, -2), content.length)).toThrow("unexpected end");
});

test("no stream leaves anything behind for the next", () => {
  const packed = deflateSync(content);
  const before = [
    () => expect(() => inflate(packed.with(-1, ~packed.at(-1)), content.length)).toThrow("incorrect data check"),
    () => expect(() => inflate(packed, 100)).toThrow("larger than"),
    () => expect(content.equals(inflate(gzipSync(content), content.length))).toBe(true),
    () => expect(content.equals(inflate(deflateSync(content, { windowBits: 9 }), content.length))).toBe(true),
  ];
  for (const step of before) {
    step();
    const room = new Uint8Array(2 * content.length);
    const expanded = inflate(packed, content.length, { take: (_, length) => room.subarray(0, length) });
    expect([expanded.buffer === room.buffer, content.equals(expanded)]).toEqual([true, true]);
  }
});
