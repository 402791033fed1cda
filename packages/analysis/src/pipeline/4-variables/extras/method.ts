import { MT2_METHODS, mt2SolveBatch } from "@stransverse/mt2";
import { formula } from "../../../columns/formula";
import { columnsOf } from "../../3-sides/sides";
import type { Extra } from "./extra";

export const method: Extra<"method"> = {
  name: "method",
  usesInvisibleMass: true,
  compute({ inputs }) {
    const values = formula((events) => {
      const [codes, out] = [events.chunk.scratch.bytes(events.count), events.column()];
      mt2SolveBatch(columnsOf(inputs, events), { out: { method: codes } });
      out.set(codes);
      return out;
    });
    return [{ values, labels: MT2_METHODS }];
  },
};
