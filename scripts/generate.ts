// Writes the modules in `generated/` folders, which the source imports and git ignores.
import { generateBuildInfo } from './generate/build-info.js';
import { generateCodes } from './generate/codes.js';
import { generateConfigModules } from './generate/config.js';
import { generateSandboxScript } from './generate/sandbox.js';
import { generateTemplates } from './generate/templates.js';

await generateConfigModules();
generateBuildInfo();
generateCodes();
generateSandboxScript();
generateTemplates();
