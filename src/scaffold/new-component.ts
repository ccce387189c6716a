import { join } from 'node:path';
import { error, notice, type Diagnostic } from '../core/diagnostic.js';
import { pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { componentKey, COMPONENTS_FOLDER, readOwnComponents } from '../source/own-components.js';
import { findSamples } from './component-uses.js';
import { firstTemplate } from './first-template.js';
import { createFile, type Scaffolded } from './scaffolded.js';

const NAME = /^[A-Za-z][\w.:/-]{0,99}$/;

/** Starts a template from the uses that the project makes of this component. It overwrites nothing. */
export function newComponent(name: string, sourceFolder: string, cwd: string): Scaffolded {
  const refused = (diagnostic: Diagnostic): Scaffolded => ({ files: [], diagnostics: [diagnostic] });
  if (!NAME.test(name)) {
    const message = 'A component is named as its tag is, with letters, digits, "-" and "_". Try: new component Since';
    return refused(error('scaffold-path', message));
  }
  const { templates } = readOwnComponents(new DiskTree(sourceFolder), '', () => undefined);
  if (Object.hasOwn(templates, componentKey(name))) {
    const file = pathFrom(cwd, join(sourceFolder, templates[componentKey(name)]?.file ?? ''));
    return refused(
      error('scaffold-exists', 'This component already exists. Edit it, or choose another name.', { file }),
    );
  }

  const samples = findSamples(name, sourceFolder, cwd);
  const path = join(sourceFolder, COMPONENTS_FOLDER, `${name.replace(/[.:/]/g, '-')}.njk`);
  const file = createFile(cwd, path, firstTemplate(name, samples));
  const unused = notice('component-unused', `No page uses it yet. Write <${name} /> in one.`, { file: file.path });
  return { files: [file], diagnostics: samples.length === 0 ? [unused] : [] };
}
