import { createHash } from "node:crypto";

function digest({ entries, columns }) {
  const hash = createHash("md5").update(entries);
  for (const { kind, values, offsets } of columns) {
    hash.update(kind === "text" ? JSON.stringify(values) : values);
    if (offsets) hash.update(offsets);
  }
  return hash.digest("hex");
}

/** Tells `log` of all that a read of every readable column gives. */
async function readAll(file, { skipBad = false, reuse = false }, part, log) {
  const requests = file.columns
    .filter((column) => !column.unreadable)
    .map(({ name, kind }) => ({ name, exact: kind !== "number" }));
  const onBadRow = skipBad ? (error) => log({ said: error.message }) : undefined;
  try {
    for await (const batch of file.read(requests, { part, reuse, onBadRow, onNote: (said) => log({ said }) })) {
      log({ batch: `${batch.index}: ${batch.length} events, ${digest(batch)}` });
    }
  } catch (error) {
    log({ error: (error as Error).message });
  }
}

/** What a user gets: nothing after the first error. */
function outcome(items) {
  const failure = items.findIndex((item) => item.error);
  const heard = failure < 0 ? items : items.slice(0, failure);
  const all = (key) => heard.flatMap((item) => item[key] ?? []);
  return { batches: all("batch"), said: all("said"), error: items[failure]?.error };
}

export async function inOnePart(open, options = {}) {
  const items = [];
  await readAll(await open(), options, undefined, (item) => items.push(item));
  return outcome(items);
}

/** The same from `count` parts that run at the same time, put in the order of their turns. */
export async function inTurns(open, count, options = {}) {
  const items = [];
  const memory = new SharedArrayBuffer(256);
  const run = async (_, index) => {
    let turn = NaN;
    const shared = { memory, onTurn: (next) => (turn = next) };
    await readAll(await open(), options, { index, count, shared }, (item) => items.push({ ...item, turn }));
  };
  await Promise.all(Array.from({ length: count }, run));
  return outcome(items.sort((a, b) => a.turn - b.turn));
}
