import type { UINode } from './ui-node.js';

/** Attribute values by name, as one build declared them. */
export type Declared = Record<string, unknown>;

/** What has to be done again when an attribute changes. */
export type Effect = 'layout' | 'paint' | 'none';

export interface Tween {
  /** Stands in while the attribute is not set. */
  readonly from?: unknown;
  readonly color?: boolean;
  /** Keeps an overshooting curve from going below zero, where the attribute would count as not set. */
  readonly size?: boolean;
}

export interface AttributeOptions {
  /** Runs when a node that has the attribute joins a scene. What it returns runs when either ends. */
  readonly attach?: (node: UINode, isJoining: boolean) => (() => void) | void;
  /** Runs between the two, whenever any of the node's values has changed. */
  readonly update?: (node: UINode) => void;
  /** Lets `animation` and `animateTo` tween it. */
  readonly tween?: Tween;
  /** Other arguments and options than these are reported. */
  readonly takes?: Signature;
}

/** Runs `style` on a blank component of the same type, and gives what it declared. */
export type Capture = (style: (attributes: never) => void) => Declared;

/** One row of a component's table. `Args` is what the chained method takes, `Value` what the node reads. */
export interface Attribute<Args extends unknown[] = never, Value = unknown> extends AttributeOptions {
  readonly effect: Effect;
  write(declared: Declared, name: string, args: Args, capture: Capture): void;
  /** Carries the type only. */
  readonly stored?: Value;
}

export type AttributeTable = Record<string, Attribute>;

/** What a node reads: every attribute is undefined until it is set. */
export type Values<Table> = {
  readonly [Name in keyof Table]?: Table[Name] extends { readonly stored?: infer Value } ? Value : never;
};

/** What a call acts on, argument by argument: the names of an object's options, or `value` for anything else. */
export type Signature = readonly (readonly string[] | 'value')[];
