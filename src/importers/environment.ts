import type { ConfigFile } from '../config/generated/config-file.js';

/** What every build on a GitHub runner has. A generator's own build sets NODE_ENV. */
const RUNNER = { CI: 'true', GITHUB_ACTIONS: 'true', NODE_ENV: 'production' };

/**
 * The environment that another generator's config sees: a runner's, with our config's `environment` over it. The real
 * one is never read, so a build gives the same site anywhere and no secret can reach a page.
 */
export class Environment {
  /** Null stands for a variable that our config says is not set. */
  readonly values: Record<string, string | null>;
  private readonly missed = new Set<string>();

  constructor(configured: ConfigFile['environment'] = {}) {
    const entries = Object.entries(configured).map(([name, value]) => [name, value === null ? null : String(value)]);
    this.values = { ...RUNNER, ...(Object.fromEntries(entries) as Record<string, string | null>) };
  }

  /** The variables that were asked for and that we know nothing about. The import notice names them. */
  get unknownNames(): string[] {
    return [...this.missed];
  }

  /** Whether we know the variable's value, or that it has none. */
  knows(name: string): boolean {
    return Object.hasOwn(this.values, name);
  }

  get(name: string): string | undefined {
    if (this.knows(name)) return this.values[name] ?? undefined;
    this.missed.add(name);
    return undefined;
  }
}

/** The sentence that ends an error about a variable whose value decides what is published. */
export function adviceForVariable(name: string): string {
  return `Give ${name} its value under "environment" in our config, or null there if your build does not set it.`;
}
