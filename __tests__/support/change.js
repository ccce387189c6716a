import { createProject } from './project.js';
import { buildProject } from './site.js';

/** Commits `before`, applies `after` (null removes a file), and builds with `since`. */
export async function change(before, after, { commits = true, ...options } = {}) {
  const project = createProject({ '.gitignore': '_site\nmade.md\n', 'docs/index.md': '# Home\n', ...before }).commit();
  for (const [file, content] of Object.entries(after)) {
    if (content === null) project.remove(file);
    else project.write({ [file]: content });
  }
  if (commits) project.commit();
  return buildProject(project, { since: commits ? 'HEAD~1' : 'HEAD', ...options });
}
