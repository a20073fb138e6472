// Keeps the tests apart from the machine: its git settings, a surrounding hook or workflow, and the real GitHub.
import path from 'node:path';

for (const name of Object.keys(process.env)) {
  if (/^(?:GIT_|GITHUB_|INPUT_|ACTIONS_|RUNNER_|HUSKY|PRE_COMMIT|SCHEMA_REF_HEADERS)/.test(name))
    delete process.env[name];
}
// Node reads these certificates at each start, and no test needs them.
delete process.env.NODE_EXTRA_CA_CERTS;
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: path.join(import.meta.dirname, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GITHUB_API_URL: 'http://127.0.0.1:1',
});
