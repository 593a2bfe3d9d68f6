import { parse } from 'acorn';
import type { AnyNode, Identifier, Program } from 'acorn';
import { debug } from '../project/debug.ts';
import { walk } from './nodes.ts';
import type { NodeOf } from './nodes.ts';
import { scopesOf } from './scopes.ts';
import type { Binding, Scopes } from './scopes.ts';

export type Parse = (code: string) => Program;

const parseAs =
  (sourceType: 'module' | 'script'): Parse =>
  (code) =>
    parse(code, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true });

/** Older code is not always valid in strict mode. */
const javaScript = [parseAs('module'), parseAs('script')];

/**
 * One script, to which every step puts its questions. It is parsed at the first that its text alone
 * cannot rule out, and only once.
 */
export class Syntax {
  readonly code: string;
  readonly file: string;
  /** Why it could not be parsed, if that was tried. It then has no nodes. */
  failure?: string;
  readonly #dialects: Parse[];
  readonly #parents = new Map<AnyNode, AnyNode | undefined>();
  #parsed?: { program?: Program };
  #byType?: Map<string, AnyNode[]>;
  #scopes?: Scopes;

  constructor(code: string, file = '', dialects = javaScript) {
    this.code = code;
    this.file = file;
    this.#dialects = dialects;
  }

  /** The statements at the top level. */
  get body(): Program['body'] {
    return this.#program()?.body ?? [];
  }

  /** Those of each type are in the order of the source. */
  nodes<Type extends AnyNode['type']>(...types: Type[]): readonly NodeOf<Type>[] {
    const byType = (this.#byType ??= this.#index());
    const lists = types.map((type) => byType.get(type) ?? []);
    return (lists.length === 1 ? lists[0] : lists.flat()) as NodeOf<Type>[];
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    this.#byType ??= this.#index();
    return this.#parents.get(node);
  }

  /** The nodes that a node is in, the nearest first. */
  *ancestorsOf(node: AnyNode): Generator<AnyNode> {
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) yield outer;
  }

  /** Nothing, for a global. */
  bindingOf(identifier: Identifier): Binding | undefined {
    this.#scopes ??= scopesOf(this);
    for (const scope of this.ancestorsOf(identifier)) {
      const binding = this.#scopes.get(scope)?.get(identifier.name);
      if (binding) return binding;
    }
    return undefined;
  }

  isGlobal(node: AnyNode | undefined, name: string): boolean {
    return node?.type === 'Identifier' && node.name === name && !this.bindingOf(node);
  }

  /** Where the name that `declaration` gives is used. */
  referencesTo(declaration: AnyNode, name: string): Identifier[] {
    return this.nodes('Identifier').filter(
      (node) =>
        node.name === name &&
        isReference(node, this.parentOf(node)!) &&
        this.bindingOf(node)?.declaration === declaration,
    );
  }

  /** The names that the top level declares. */
  get topLevelNames(): string[] {
    this.#scopes ??= scopesOf(this);
    return [...(this.#scopes.get(this.nodes('Program')[0]!)?.keys() ?? [])];
  }

  #index(): Map<string, AnyNode[]> {
    const byType = new Map<string, AnyNode[]>();
    const program = this.#program();
    if (program)
      walk(program, (node, parent) => {
        this.#parents.set(node, parent);
        if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node]);
      });
    return byType;
  }

  #program(): Program | undefined {
    return (this.#parsed ??= { program: this.#parse() }).program;
  }

  #parse(): Program | undefined {
    debug.read('%s', this.file);
    const reasons: string[] = [];
    for (const parseDialect of this.#dialects) {
      try {
        return parseDialect(this.code);
      } catch (error) {
        reasons.push(Object(error).message);
      }
    }
    this.failure = reasons[0];
    return undefined;
  }
}

/** As against a key, a label, or the name in an import. */
function isReference(node: Identifier, parent: AnyNode): boolean {
  switch (parent.type) {
    case 'MemberExpression':
      return parent.computed || parent.object === node;
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return parent.computed || parent.value === node;
    case 'ExportSpecifier':
      return parent.local === node;
    default:
      return !/^(Import\w*Specifier|(Labeled|Break|Continue)Statement)$/.test(parent.type);
  }
}
