import type { Decorator, Expression, Node } from 'typescript-ets';
import { ts } from './typescript.js';

export interface DecoratorUse {
  readonly node: Decorator;
  readonly name: string;
  readonly args: readonly Expression[];
}

/** Those that decide where a struct's member gets its value. The runtime has a rule for each. */
export const MEMBER_KINDS: readonly string[] = [
  ...['State', 'Prop', 'Link', 'ObjectLink', 'Provide', 'Consume', 'BuilderParam'],
  ...['StorageProp', 'StorageLink', 'LocalStorageProp', 'LocalStorageLink'],
  ...['Local', 'Param', 'Event', 'Provider', 'Consumer'],
];

/** What we support on each kind of declaration. */
export const DECORATORS = {
  struct: ['Entry', 'Component', 'ComponentV2', 'CustomDialog', 'Reusable', 'ReusableV2', 'Preview'],
  'struct member': [...MEMBER_KINDS, 'Watch', 'Require', 'Once'],
  'struct method': ['Builder', 'LocalBuilder', 'Styles', 'Monitor', 'SyncMonitor', 'Computed'],
  class: ['Observed', 'ObservedV2', 'Sendable'],
  'class member': ['Track', 'Trace', 'Type'],
  'class method': ['Builder', 'Monitor', 'SyncMonitor', 'Computed'],
  function: ['Builder', 'Styles', 'Extend', 'AnimatableExtend', 'Concurrent', 'Sendable'],
} satisfies Record<string, string[]>;

/** The runtime's name for each decorator that it has a function for. */
export const RUNTIME_DECORATORS: Readonly<Record<string, string>> = {
  Observed: 'observed',
  Track: 'track',
  ObservedV2: 'observedV2',
  Trace: 'trace',
  Type: 'typed',
  Computed: 'computed',
  Monitor: 'monitor',
  SyncMonitor: 'syncMonitor',
};

export function decoratorsOf(node: Node): DecoratorUse[] {
  return [...new Set(ts.getAllDecorators(node))].map((decorator) => {
    const { expression } = decorator;
    const call = ts.isCallExpression(expression) ? expression : undefined;
    return { node: decorator, name: (call?.expression ?? expression).getText(), args: call?.arguments ?? [] };
  });
}

export function findDecorator(node: Node, ...names: readonly string[]): DecoratorUse | undefined {
  return decoratorsOf(node).find(({ name }) => names.includes(name));
}

export const isBuilder = (node: Node): boolean =>
  findDecorator(node, 'Builder', 'LocalBuilder') !== undefined;

export function declarationKind(node: Node): keyof typeof DECORATORS | undefined {
  if (ts.isStructDeclaration(node)) return 'struct';
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isFunctionDeclaration(node)) return 'function';
  if (!ts.isClassElement(node)) return undefined;
  const owner = ts.isStructDeclaration(node.parent) ? 'struct' : 'class';
  return `${owner} ${ts.isPropertyDeclaration(node) ? 'member' : 'method'}`;
}
