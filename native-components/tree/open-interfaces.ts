// The kernel holds these without knowing what is in them. A higher folder adds its members with
// `declare module`, so that they are type-checked everywhere and imports still run one way.
import type { Diagnostic } from '../base/diagnostics.js';
import type { Matrix } from '../../geometry/plane.js';
import type { Scene } from './scene.js';

/**
 * What a component may supply to `UINode`, as a field, a getter or a method. Every part is optional.
 * Layout adds `flexRules`, input adds `input`, focus adds `focus` and `semantics`, and paint adds `paint`.
 */
export interface ComponentParts {
  /** Applies on top of its place in its parent, as a Shape's view port does. */
  readonly outerTransform?: Matrix | undefined;
  /** Set where the content draws into a surface, and the node only stands for it. */
  readonly textureScene?: Scene | undefined;
  /** Whether `Direction.Rtl` turns its children round. Any other component that has children reports it. */
  readonly mirrorsChildren?: boolean;
}

/** The values of the common attributes, from their table in `attributes/`. */
export interface CommonValues {}

/** Where a node stands among what was built: an `Instance` of `building/`. */
export interface NodeInstance {
  /** The same-layer tag that it is drawn in, for diagnostics. */
  tag: Diagnostic['tag'];
  /** The `file:line` of the ArkTS statement that built it, for diagnostics. */
  readonly place: string | undefined;
}

/** What an app's code may ask of its runtime: the `UIContext` of `context/`. */
export interface AppContext {}
