import { mapped } from "../../columns/arithmetic";
import type { Formula } from "../../columns/formula";
import { type ComputeOptions, type OptionKey, isGiven } from "../../options/options";
import { option } from "../../wording";
import type { PhysicsObject } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import type { Need } from "../3-sides/sides";
import type { Validity } from "../5-selection/selection";

/** The options that only some extras take, and which those are. */
const USERS = {
  downstream: "mct_corr and mct_perp",
  sqrtS: "mct_corr",
  wMass: "mt2w and topness_mod",
  topMass: "topness_mod",
  wWidth: "topness_mod",
  topWidth: "topness_mod",
} satisfies Partial<Record<OptionKey, string>>;

type Setting = keyof typeof USERS;

/** What the extras in use ask of an event and of the options, beyond what MT2 does. */
export class Demands {
  readonly needs: Need[] = [];
  readonly validities: Validity[] = [];
  private readonly taken = new Set<Setting>();

  constructor(
    readonly objects: EventObjects,
    readonly miss: () => PhysicsObject,
    readonly besideMt2: boolean,
  ) {}

  /** An event without it is left out. */
  need(what: string, isMet: Formula): void {
    if (!this.needs.some((need) => need.what === what)) this.needs.push({ what, isMet });
  }

  /** An event in which the result is NaN is a bad one. An infinity is a result. */
  checked(name: string, values: Formula): Formula {
    this.validities.push({
      values: mapped(values, (x) => (Number.isNaN(x) ? NaN : 0)),
      cause: () => `an input of ${name} is not a finite number`,
    });
    return values;
  }

  setting<Key extends Setting>(key: Key): ComputeOptions[Key] {
    this.taken.add(key);
    return this.objects.job.options[key];
  }

  refuseUnusedSettings(): void {
    const unused = (Object.keys(USERS) as Setting[]).find(
      (key) => isGiven(this.objects.job.options, key) && !this.taken.has(key),
    );
    if (unused) throw new Error(`${option(unused)} has no effect: it is for runs that use ${USERS[unused]}.`);
  }
}
