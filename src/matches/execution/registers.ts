import type { NodeOf } from "../../pattern/tree.js";

/** The stretch of the text that a group holds. Captures with equal texts get the same `content`, once it is needed. */
export interface Capture {
  readonly start: number;
  readonly end: number;
  content?: number;
  /** What the group held before, if a balancing group may go back to that. */
  readonly earlier?: Capture;
  /** In the register `CALL`: the group that was called at `start`, and the registers of the caller. */
  readonly call?: { readonly group: number; readonly saved: Registers };
}

/** Group `n` has its capture at `2n`, and at `2n + 1` the place where it was last opened. */
export type Registers = readonly (Capture | undefined)[];

/** The whole match needs no registers, so its two hold the place of the last `\K`, and the innermost call. */
export const [KEPT, CALL] = [0, 1];

/** The registers with a place noted in one of them. */
export function withPlace(registers: Registers, register: number, at: number): Registers {
  return registers.with(register, { start: at, end: at });
}

/** The registers once a group ends at `at`. With `stacks`, it remembers its earlier captures. */
export function afterCapture(registers: Registers, group: number, at: number, stacks: boolean): Registers {
  const opened = registers[2 * group + 1]?.start ?? at;
  const earlier = stacks ? registers[2 * group] : undefined;
  return registers.with(2 * group, { start: Math.min(opened, at), end: Math.max(opened, at), earlier });
}

/** The registers once a balancing group ends at `at`, or `undefined` if it has no capture to take. */
export function afterBalance(registers: Registers, node: NodeOf<"balance">, at: number): Registers | undefined {
  const taken = registers[2 * node.popped];
  if (taken === undefined) return undefined;
  const rest = registers.with(2 * node.popped, taken.earlier);
  if (node.index === undefined) return rest;
  const opened = registers[2 * node.index + 1]?.start ?? at;
  // Of the four ends, the inner two bound what lies between the two stretches, or else what they share.
  const [, start, end] = [opened, at, taken.start, taken.end].sort((a, b) => a - b);
  return rest.with(2 * node.index, { start, end, earlier: rest[2 * node.index] });
}

/** Whether a group is called again at the place of its last call, which would never end. */
export function callsItselfInPlace(registers: Registers, group: number, at: number): boolean {
  for (let frame = registers[CALL]; frame?.call && frame.start === at; frame = frame.call.saved[CALL]) {
    if (frame.call.group === group) return true;
  }
  return false;
}
