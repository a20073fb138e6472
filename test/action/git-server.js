import { spawn } from 'node:child_process';
import { serve } from '../support/server.js';

/** The bare remote behind git's own HTTP backend. With a token, it serves nobody else. */
export function serveGit({ remote }, token) {
  const demanded = token && `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return serve(async ({ method, url, headers, body }, response) => {
    if (demanded && headers.authorization !== demanded)
      return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    const env = {
      ...process.env,
      GIT_PROJECT_ROOT: remote.root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'token',
      REQUEST_METHOD: method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      GIT_PROTOCOL: headers['git-protocol'],
    };
    const backend = spawn('git', ['http-backend'], { env });
    backend.stdin.end(body);
    const answer = Buffer.concat(await backend.stdout.toArray());
    return response
      .writeHead(200, { 'content-type': /Content-Type: (.*)/.exec(answer)[1] })
      .end(answer.subarray(answer.indexOf('\r\n\r\n') + 4));
  });
}
