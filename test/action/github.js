// A stand-in for GitHub on loopback: the REST calls for comments, pull requests and reviews, and the artifact protocol.
import { sendJson, serve } from '../support/server.js';
import { listRequestProblems } from './description.js';
import { findReviewProblem } from './reviews.js';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const API = '/api/v3';

function sendPage(items, url, response) {
  const [page, size] = [Number(url.searchParams.get('page') ?? 1), Number(url.searchParams.get('per_page') ?? 30)];
  const link =
    page * size < items.length
      ? { link: `<${url.origin}${url.pathname}?per_page=${size}&page=${page + 1}>; rel="next"` }
      : {};
  return sendJson(response, 200, items.slice((page - 1) * size, page * size), link);
}

function answerPulls({ pullRequest, reviews, remote }, { method, url, body }, response) {
  if (!url.pathname.endsWith('/reviews')) return sendJson(response, 200, pullRequest);
  if (method === 'GET') return sendPage(reviews, url, response);
  const review = JSON.parse(body);
  const problem = findReviewProblem(remote, review);
  if (problem) return sendJson(response, 422, { message: 'Unprocessable Entity', errors: [problem] });
  reviews.push({ id: 2000 + reviews.length, user: BOT, ...review });
  return sendJson(response, 200, reviews.at(-1));
}

function answerComments(github, { method, url, body }, response) {
  const { comments } = github;
  const id = Number(/\/issues\/comments\/(\d+)$/.exec(url.pathname)?.[1]);
  if (method === 'GET') return sendPage(comments, url, response);
  const at = comments.findIndex((comment) => comment.id === id);
  if (method === 'DELETE') {
    comments.splice(at, 1);
    return response.writeHead(204).end();
  }
  const text = JSON.parse(body).body;
  if (text.length > 65_536) return sendJson(response, 422, { message: 'Body is too long' });
  if (method === 'POST') comments.push({ id: 1000 + comments.length, user: BOT, body: text });
  else comments[at].body = text;
  return sendJson(response, method === 'POST' ? 201 : 200, comments.at(at));
}

function answerArtifacts(github, { url, body }, response) {
  const step = url.searchParams.get('comp') ?? url.pathname.split('/').at(-1);
  if (step === 'CreateArtifact') {
    const request = JSON.parse(body);
    if (github.upload?.name === request.name) return sendJson(response, 409, { code: 'already_exists', msg: 'exists' });
    github.upload = { ...request, blocks: new Map() };
    return sendJson(response, 200, {
      ok: true,
      signed_upload_url: `${url.origin}/account/container/blob?sig=0123456789abcdef`,
    });
  }
  if (step === 'FinalizeArtifact') return sendJson(response, 200, { ok: true, artifact_id: '77' });
  const { upload } = github;
  if (step === 'block') upload.blocks.set(url.searchParams.get('blockid'), body);
  else
    upload.zip = Buffer.concat(
      Array.from(String(body).matchAll(/<Latest>(.*?)<\/Latest>/g), ([, id]) => upload.blocks.get(id)),
    );
  return response.writeHead(201).end();
}

/**
 * A test may set `intercept(request, response)`, and return true from it to answer in GitHub's place. `problems` lists
 * the REST requests that do not fit GitHub's description. `remote` is the bare repository.
 */
export async function fakeGitHub(remote) {
  const github = { remote, comments: [], reviews: [], problems: [], upload: undefined, intercept: () => false };
  const { origin, requests } = await serve((request, response) => {
    const { pathname, searchParams: query } = request.url;
    if (pathname.startsWith(`${API}/`))
      github.problems.push(...listRequestProblems({ ...request, path: pathname.slice(API.length), query }));
    if (github.intercept(request, response)) return undefined;
    if (pathname === `${API}/user`)
      return sendJson(response, 403, { message: 'Resource not accessible by integration' });
    if (pathname.endsWith('/graphql'))
      return sendJson(response, 200, { data: { viewer: { login: 'github-actions' } } });
    if (pathname.startsWith(`${API}/repos/acme/library/pulls/7`)) return answerPulls(github, request, response);
    return (pathname.startsWith(`${API}/repos/acme/library/issues/`) ? answerComments : answerArtifacts)(
      github,
      request,
      response,
    );
  });
  return Object.assign(github, { origin, apiUrl: origin + API, requests });
}
