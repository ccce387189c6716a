import { jest } from '@jest/globals';

/** Runs the CLI or the Action in `project` with only `env` to steer it, and gives what it printed. */
export async function runFace(project, env, run) {
  const [cwd, outerEnv] = [process.cwd(), process.env];
  const steering = /^(?:GITHUB_|INPUT_|ZEROPRESS_|RUNNER_|FORCE_COLOR|NO_COLOR)/;
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    jest.spyOn(process[name], 'write').mockImplementation((text) => Boolean((printed[name] += text))),
  );
  const inherited = Object.entries(outerEnv).filter(([name]) => !steering.test(name));
  process.env = { ...Object.fromEntries(inherited), FORCE_COLOR: '0', ...env };
  process.chdir(project.root);
  try {
    await run();
    return { ...printed, output: printed.stderr + printed.stdout, status: process.exitCode };
  } finally {
    process.chdir(cwd);
    Object.assign(process, { env: outerEnv, exitCode: 0 });
    for (const spy of spies) spy.mockRestore();
  }
}
