import { createProject } from '../support/project.js';
import { buildProject, CONFIG } from '../support/site.js';

test("an old version has its own data files, and today's for those that it lacks", async () => {
  const project = createProject({
    'docs/index.md': '# Home',
    'docs/.zeropress/data/limits.yml': 'rate: 600',
    'theme/partials/footer.njk': '<footer>{{ data.limits.rate }} {{ data.team.lead }}</footer>',
  });
  project.commit().git(['tag', 'v1']);
  project.write({
    'docs/.zeropress/data/limits.yml': 'rate: 900',
    'docs/.zeropress/data/team.yml': 'lead: Ada',
    [CONFIG]: { versions: [{ label: '2' }, { label: '1', ref: 'v1', path: 'v1' }] },
  });
  const site = await buildProject(project, { themePath: 'theme' });
  expect(site.texts('index.html', 'footer')).toContain('900 Ada');
  expect(site.texts('v1/index.html', 'footer')).toContain('600 Ada');
});
