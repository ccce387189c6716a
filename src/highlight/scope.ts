import { classOfScope } from './scope-classes.js';

/** A stack of TextMate scopes. Equal stacks are one object, so what follows from them is worked out once. */
export class Scope {
  static made = 0;

  readonly parent: Scope | undefined;
  readonly name: string;
  readonly depth: number;
  readonly className: string;
  #children: Map<string, Scope> | undefined;

  constructor(name: string, parent?: Scope) {
    Scope.made++;
    this.parent = parent;
    this.name = name;
    this.depth = parent ? parent.depth + 1 : 0;
    this.className = classOfScope(name, parent?.className ?? '');
  }

  /** `names` may hold several scopes, with spaces between them. */
  push(names: string | undefined): Scope {
    if (names === undefined) return this;
    let child = this.#children?.get(names);
    if (!child) {
      child = names.split(' ').reduce<Scope>((parent, name) => new Scope(name, parent), this);
      (this.#children ??= new Map()).set(names, child);
    }
    return child;
  }

  /** From the outermost. */
  get names(): string[] {
    const names = [this.name];
    for (let scope = this.parent; scope; scope = scope.parent) names.push(scope.name);
    return names.reverse();
  }
}
