import { throwUnlessDamage } from "../bytes/ranges";
import { InputError } from "../input-error";

export function truncated(name: string, compression: string, offset: number): InputError {
  return new InputError(`${name} is truncated: its ${compression} data break off at byte ${offset}. Copy it again.`);
}

export function corrupt(name: string, compression: string, offset: number, cause: unknown): InputError {
  throwUnlessDamage(name, cause);
  const fault = cause instanceof Error ? cause.message : String(cause);
  return new InputError(
    `${name} is corrupt: its ${compression} data fail near byte ${offset} (${fault}). Copy it again.`,
  );
}
