// One build in a process of its own: `DESTINATION NAME [FAULT STEP]`. At its STEP-th change to the disk it is killed,
// or that change fails with the system's code FAULT. With FAULT `mount`, the destination looks like another disk;
// with `image`, it cannot be moved, like a folder of a container image.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { openDestination } from '../../src/output/destination/open-destination.js';

const [destination, name, fault, step] = process.argv.slice(2);
let steps = 0;

for (const change of ['mkdirSync', 'writeFileSync', 'copyFileSync', 'renameSync', 'unlinkSync', 'rmdirSync']) {
  const real = fs[change];
  fs[change] = (...args) => {
    const isImmovable = fault === 'image' && change === 'renameSync' && args[0] === destination;
    if (isImmovable) throw Object.assign(new Error('EXDEV: raw'), { code: 'EXDEV' });
    if (++steps !== Number(step)) return real(...args);
    if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error(`${fault}: raw`), { code: fault });
  };
}
if (fault === 'mount') {
  const { statSync } = fs;
  fs.statSync = (path, options) => Object.assign(statSync(path, options), path === destination && { dev: -1 });
}
syncBuiltinESMExports();

let site;
try {
  site = openDestination(destination);
  for (const path of ['_zeropress/site.json', `${name}.html`]) site.write(path, name);
  site.commit();
  console.log(JSON.stringify({ steps }));
} catch (thrown) {
  site?.abandon();
  console.log(JSON.stringify({ diagnostic: thrown.diagnostic ?? thrown.stack }));
}
