import type { EventObjects } from "../../2-objects/event-objects";
import type { Sides } from "../sides";

/** A named way to build the two sides from an event's objects. */
export interface PairingRule<Name extends string = string> {
  readonly name: Name;
  sides(objects: EventObjects): Sides;
}
