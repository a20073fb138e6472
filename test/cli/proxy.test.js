// `vendor` behind a proxy. Both the host and the proxy are on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { STRING, to } from '../support/schemas.js';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return server.address().port;
}

async function setUp(served) {
  const keys = project();
  const names = 'subjectAltName=DNS:schemas.test,DNS:localhost,IP:127.0.0.1';
  keys.spawn('openssl', [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-keyout',
    'key',
    '-out',
    'cert',
    '-subj',
    '/CN=test',
    '-addext',
    names,
  ]);
  const host = https.createServer({ key: keys.read('key'), cert: keys.read('cert') }, (_, response) =>
    response.end(JSON.stringify(served(port))),
  );
  const port = await listening(host);
  const tunnels = [];
  const proxy = http.createServer().on('connect', ({ url, headers }, client) => {
    tunnels.push({ url, secret: headers['x-token'] });
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    const upstream = net.connect(port, '127.0.0.1');
    client.pipe(upstream).pipe(client);
    for (const socket of [client, upstream]) socket.on('error', () => socket.destroy());
  });
  const settings = {
    PATH: process.env.PATH,
    HTTPS_PROXY: `http://127.0.0.1:${await listening(proxy)}`,
    NODE_EXTRA_CA_CERTS: keys.path('cert'),
  };
  const vendor = async (url, env = {}, files = {}) => {
    const child = spawn(process.execPath, [BUILT_CLI, 'vendor'], {
      cwd: project({ 'a.json': { items: to(url) }, ...files }).root,
      env: { ...settings, ...env },
    });
    const [out, err, [exit]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, 'close'),
    ]);
    return { exit, text: [...out, ...err].join('') };
  };
  return { port, tunnels, vendor };
}

test('HTTPS_PROXY is used, and sees no header that is meant for the host', async () => {
  const { tunnels, vendor } = await setUp(() => STRING);
  expect(await vendor('https://schemas.test/a.json', { SCHEMA_REF_HEADERS: 'schemas.test X-Token: s' })).toMatchObject({
    exit: 0,
  });
  expect(tunnels).toEqual([{ url: 'schemas.test:443', secret: undefined }]);
});

test('NO_PROXY goes around it', async () => {
  const { port, tunnels, vendor } = await setUp(() => STRING);
  expect([(await vendor(`https://127.0.0.1:${port}/a.json`, { NO_PROXY: '127.0.0.1' })).exit, tunnels]).toEqual([
    0,
    [],
  ]);
});

test.each(['localhost', '127.0.0.1'])('a download cannot send the proxy to %s', async (name) => {
  const { tunnels, vendor } = await setUp((port) => ({ items: to(`https://${name}:${port}/b.json`) }));
  expect((await vendor('https://schemas.test/a.json')).text).toContain('has a private address');
  expect(tunnels.map(({ url }) => url)).toEqual(['schemas.test:443']);
});

test.each([
  ['refuses the tunnel', (client) => client.end('HTTP/1.1 403 Forbidden\r\n\r\n'), 'the server answered 403'],
  ['opens the tunnel and then is silent', (client) => client.write('HTTP/1.1 200 OK\r\n\r\n'), 'it timed out'],
])('a proxy that %s gives a clear error', async (_, answer, reason) => {
  const { vendor } = await setUp(() => STRING);
  const proxy = http.createServer().on('connect', (_, client) => answer(client.on('error', () => client.destroy())));
  const env = { HTTPS_PROXY: `http://127.0.0.1:${await listening(proxy)}` };
  const { text } = await vendor('https://schemas.test/a.json', env, {
    '.schema-ref.yaml': 'vendor: { timeoutSeconds: 3 }',
  });
  expect(text).toContain(`error download-failed: https://schemas.test/a.json: ${reason}`);
});
