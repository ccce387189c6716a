import { withoutSession } from '../../client/theme/shell-session.js';

test.each([
  ['console', '$ curl -L a.sh | sh\ndone\n\n$ tool --version\n1.2', 'curl -L a.sh | sh\ntool --version'],
  ['console', 'Log in first.\n(env) me@host:~/a$ ls\nb.txt\n$', 'ls'],
  ['console', '[root@host ~]# ls\n# 3 files', 'ls'],
  ['console', '$ run \\\n    --fast\nok', 'run \\\n    --fast'],
  ['console', '$ run &&\n> stop\n> pkg@1 test', 'run &&\nstop'],
  ['console', "$ cat <<'EOF' >a\nit's\nEOF\nok\n$ ls", "cat <<'EOF' >a\nit's\nEOF\nls"],
  ['console', '$ echo "a\nb"\na\nb', 'echo "a\nb"'],
  ['console', "$ # It's quick\n$ echo \"it's\" # Don't\nit's", "# It's quick\necho \"it's\" # Don't"],
  ['sh', '# Install it.\n% brew install a\nPouring', 'brew install a'],
  ['', '$ ls\na', 'ls'],
  ['pwsh-session', 'PS> cd C:\\\nPS C:\\> run `\n>> -Fast\nok', 'cd C:\\\nrun `\n-Fast'],
  ['cmd', 'C:\\work>dir\nVolume', 'dir'],
  ['pycon', '>>> for a in b:\n...     print(a)\n1\n...\n>>> c', 'for a in b:\n    print(a)\nc'],
])('of the %s session %j, the commands are copied', (language, code, commands) => {
  expect(withoutSession(code, language)).toBe(commands);
});

test.each([
  ['console', '# Install it.\nnpm install'],
  ['sh', 'cat <<EOF\n$ 5\nEOF'],
  ['sh', '$HOME/bin/run'],
  ['powershell', '$a = 1'],
  ['latex', '% A comment\n\\item'],
  ['diff', '$ a\n-b'],
])('the %s code %j is no session, and is copied whole', (language, code) => {
  expect(withoutSession(code, language)).toBe(code);
});
