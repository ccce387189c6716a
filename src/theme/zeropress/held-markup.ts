import type { Html } from '../context.js';
import { html } from '../html.js';

/** Keeps markup that already has the base path out of a page while the theme's own markup gets it. */
export class HeldMarkup {
  private readonly held: string[] = [];

  /** A mark for a template to print in place of the markup. */
  hold(markup: string): Html | '' {
    return markup === '' ? '' : html(`\0${this.held.push(markup) - 1}\0`);
  }

  release(page: string): string {
    return page.replace(/\0(\d+)\0/g, (_, index: string) => this.held[Number(index)] ?? '');
  }
}
