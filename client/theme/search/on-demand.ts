// A site's `_zeropress/search_dialog.js`: what the theme loads only once a reader searches.
export { connectDialog } from './dialog.js';
export { markHandedOver } from './landing.js';
