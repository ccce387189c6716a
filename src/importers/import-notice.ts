import type { Config } from '../config/config.js';
import { notice, type Diagnostic } from '../core/diagnostic.js';
import { joinPath } from '../core/paths.js';
import type { ImportedSettings } from './import-settings.js';

/** Says once what was read, which other folders that publishes, and what has no effect here. */
export function importNotice(
  { generator, layer, passedOver, unread, unknownVariables, source, advice }: ImportedSettings,
  config: Config,
  sourceFolder: string,
  displayPath: (file: string) => string,
): Diagnostic {
  const folders = [...config.folders, ...config.locales, ...config.versions]
    .flatMap((holder) => (holder.source === undefined ? [] : joinPath(sourceFolder, holder.source)))
    .filter((folder) => folder !== source)
    .map(displayPath);
  const sentences = [
    `The site's settings were read from this ${generator} config.`,
    folders.length > 0 && `It also publishes ${folders.join(', ')}.`,
    passedOver.length > 0 && `These have no effect here: ${[...new Set(passedOver)].join(', ')}.`,
    unread.length > 0 && `These settings were not read: ${[...new Set(unread)].join(', ')}.`,
    unknownVariables.length > 0 &&
      `It reads these variables, which are not set here: ${unknownVariables.join(', ')}. "environment" in our config can set them.`,
    'Our own config lies over it, and "import": false there turns it off.',
    // A site that has its own scripts or styles has had this advice.
    ...(config.site.scripts.length + config.site.styles.length === 0 ? advice : []),
  ];
  return notice('import-read', sentences.filter(Boolean).join(' '), { file: layer.file });
}
