import type { Environment } from '../../repository/types.js';
import type { BuildOptions } from './options.js';

type OptionOf<T> = {
  [K in keyof BuildOptions]-?: NonNullable<BuildOptions[K]> extends T ? K : never;
}[keyof BuildOptions];

/** An input of the Action that is also a flag of the CLI. `variable` is its environment fallback. */
type Setting = { name: string; variable?: string } & (
  { kind: 'text'; option: OptionOf<string> } | { kind: 'switch'; option: OptionOf<boolean> }
);

export const SETTINGS: readonly Setting[] = [
  { name: 'source', kind: 'text', option: 'source', variable: 'ZEROPRESS_PUBLIC_DIR' },
  { name: 'destination', kind: 'text', option: 'destination', variable: 'ZEROPRESS_OUT_DIR' },
  { name: 'public-dir', kind: 'text', option: 'publicDir' },
  { name: 'theme', kind: 'text', option: 'theme' },
  { name: 'theme-path', kind: 'text', option: 'themePath', variable: 'ZEROPRESS_THEME_DIR' },
  { name: 'config', kind: 'text', option: 'config', variable: 'ZEROPRESS_BUILD_PAGES_CONFIG' },
  { name: 'site-url', kind: 'text', option: 'siteUrl', variable: 'ZEROPRESS_SITE_URL' },
  {
    name: 'skip-untitled-markdown',
    kind: 'switch',
    option: 'skipUntitledMarkdown',
    variable: 'ZEROPRESS_SKIP_UNTITLED_MARKDOWN',
  },
  { name: 'skip-link-check', kind: 'switch', option: 'skipLinkCheck' },
  { name: 'copy-markdown-source', kind: 'switch', option: 'copyMarkdownSource' },
  { name: 'infer-titles', kind: 'switch', option: 'inferTitles' },
  { name: 'strict', kind: 'switch', option: 'strict' },
  { name: 'drafts', kind: 'switch', option: 'drafts' },
  { name: 'preview', kind: 'switch', option: 'preview' },
  { name: 'audit', kind: 'switch', option: 'audit' },
  { name: 'whole-repository', kind: 'switch', option: 'wholeRepository' },
  { name: 'since', kind: 'text', option: 'since' },
  { name: 'old-site', kind: 'text', option: 'oldSite' },
];

/** An empty value falls back to the environment and then to the default. `complain` gets each unusable value. */
export function readInputs(
  given: (name: string) => string | undefined,
  env: Environment,
  complain: (message: string) => void,
): BuildOptions {
  const options: BuildOptions = {};
  for (const setting of SETTINGS) {
    const own = given(setting.name)?.trim();
    const [origin, value] = own ? [setting.name, own] : [setting.variable, env[setting.variable ?? '']?.trim()];
    if (!value) continue;
    if (setting.kind === 'text') options[setting.option] = value;
    else if (/^(?:true|yes|on|1)$/i.test(value)) options[setting.option] = true;
    else if (/^(?:false|no|off|0)$/i.test(value)) options[setting.option] = false;
    else complain(`"${origin}" is "${value}". Set it to true or false.`);
  }
  return options;
}
