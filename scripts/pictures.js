// Regenerates the README's screenshots by running dist/ on a copy of examples/ with broken references.
// Needs chromium, script(1) and a font with emoji.
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import MarkdownIt from 'markdown-it';

const checkout = resolve(import.meta.dirname, '..');
const scratch = fs.mkdtempSync(join(tmpdir(), 'schema-ref-pictures-'));
const cwd = join(scratch, 'bookshop');
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=Example', '-c', 'user.email=example@example.com', ...args], {
    cwd,
    encoding: 'utf8',
  }).trim();
const edit = (name, from, to) =>
  fs.writeFileSync(
    join(cwd, name),
    fs.readFileSync(join(cwd, name), 'utf8').replaceAll(from, () => to),
  );

function photograph(name, [width, height], style, body) {
  const page = join(scratch, `${name}.html`);
  fs.writeFileSync(page, `<!doctype html><meta charset="utf-8"><style>${style}</style>${body}`);
  const flags = [
    '--headless',
    '--hide-scrollbars',
    '--disable-background-networking',
    '--disable-component-update',
    '--force-device-scale-factor=1.5',
    `--user-data-dir=${join(scratch, 'browser')}`,
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  execFileSync(
    'chromium',
    [
      ...flags,
      `--window-size=${width},${height}`,
      `--screenshot=${join(checkout, 'docs', 'images', `${name}.png`)}`,
      page,
    ],
    { stdio: 'ignore' },
  );
}

function terminal() {
  const command = `node "${join(checkout, 'dist', 'cli', 'index.js')}" check --staged`;
  const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TERM: 'xterm', CI: '1' },
  });
  const looks = {
    1: 'font-weight:bold',
    2: 'color:#8b949e',
    31: 'color:#ff7b72',
    32: 'color:#7ee787',
    33: 'color:#e3b341',
  };
  const [plain, ...styled] = stdout.replaceAll('&', '&amp;').replaceAll('<', '&lt;').split('\u001b[');
  const html =
    plain +
    styled
      .map((part) => part.replace(/^(\d+)m/, (_, code) => (looks[code] ? `<span style="${looks[code]}">` : '</span>')))
      .join('');
  const style =
    'body{margin:18px;background:#0d1117;color:#e6edf3}pre{margin:0;font:13px/1.45 "DejaVu Sans Mono",monospace;white-space:pre-wrap}';
  photograph('terminal', [900, 412], style, `<pre>$ schema-ref check --staged\n${html}</pre>`);
}

async function comment(base) {
  let body = '';
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') ({ body } = JSON.parse(Buffer.concat(await request.toArray())));
    response.writeHead(200, { 'content-type': 'application/json' }).end('[]');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const event = join(scratch, 'event.json');
  fs.writeFileSync(
    event,
    JSON.stringify({
      pull_request: { number: 1, base: { sha: base }, head: { sha: git('rev-parse', 'HEAD'), ref: 'work' } },
    }),
  );
  const env = {
    PATH: process.env.PATH,
    GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: event,
    GITHUB_REPOSITORY: 'example/bookshop',
    INPUT_TOKEN: 'unused',
    INPUT_AFFECTED: 'comment',
  };
  await once(execFile(process.execPath, [join(checkout, 'dist', 'action', 'index.js')], { cwd, env }), 'close');
  server.close();
  const style = `body{margin:12px;padding:0 18px;border:1px solid #d1d9e0;border-radius:6px;font:14px/1.5 sans-serif;color:#1f2328}
    code{background:#eff1f3;border-radius:6px;padding:2px 5px;font:12px "DejaVu Sans Mono",monospace}a{color:#0969da}h4{margin-bottom:6px}ul{margin-top:0}`;
  photograph('comment', [900, 1010], style, new MarkdownIt({ html: true }).render(body));
}

fs.cpSync(join(checkout, 'examples'), cwd, { recursive: true });
git('init', '-q');
git('add', '-A');
git('commit', '-qm', 'Start');
const base = git('rev-parse', 'HEAD');
edit('schemas/order.json', '#/$defs/line', '#/definitions/line');
git('mv', 'schemas/category.json', 'schemas/common/genre.json');
edit('schemas/common/genre.json', '/category.json', '/common/genre.json');
edit('.schema-ref.yaml', 'schemas/category.json', 'schemas/common/genre.json');
git('add', '-A');
terminal();
edit('schemas/common/address.json', '"street": { "type": "string" }', '"lastOrder": { "$ref": "../order.json" }');
git('commit', '-qam', 'Change');
await comment(base);
fs.rmSync(scratch, { recursive: true, force: true });
