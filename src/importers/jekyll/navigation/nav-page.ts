import type { JekyllDocument } from '../document.js';

export interface NavPage extends JekyllDocument {
  /** How a sidebar names the page. */
  link: string;
  /** Ours, which may come from a heading. */
  title: string;
}
