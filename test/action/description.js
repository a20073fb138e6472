// Checks a request against the OpenAPI description that GitHub publishes for its REST API.
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv';

const { paths, components } = createRequire(import.meta.url)('@octokit/openapi/generated/api.github.com.json');
const OPTIONS = { strict: false, validateFormats: false };
/** The description does not forbid unknown fields, so they are found by letting Ajv remove them. */
const bodyValidator = new Ajv({ ...OPTIONS, removeAdditional: 'all' });
const queryValidator = new Ajv({ ...OPTIONS, coerceTypes: true });

/** Returns the operation whose path fits with the fewest parameters, so `/issues/comments` is not an issue's number. */
function findOperation(method, path) {
  const segments = path.split('/');
  const fits = (parts) =>
    parts.length === segments.length && parts.every((part, at) => part.startsWith('{') || part === segments[at]);
  const [template] = Object.keys(paths)
    .filter((each) => fits(each.split('/')))
    .sort((a, b) => a.split('{').length - b.split('{').length);
  return paths[template]?.[method.toLowerCase()];
}

function listQueryProblems({ parameters = [] }, query) {
  const known = parameters.map((each) => (each.$ref ? components.parameters[each.$ref.split('/').at(-1)] : each));
  return [...query].flatMap(([name, value]) => {
    const parameter = known.find((each) => each.in === 'query' && each.name === name);
    if (!parameter) return [`the parameter ${name} is unknown`];
    return queryValidator.validate(parameter.schema, value) ? [] : [`${name}: ${queryValidator.errorsText()}`];
  });
}

function listBodyProblems({ requestBody }, body) {
  if (body.length === 0) return requestBody?.required ? ['the body is missing'] : [];
  if (!requestBody) return ['it takes no body'];
  const value = JSON.parse(body);
  if (!bodyValidator.validate(requestBody.content['application/json'].schema, value))
    return [bodyValidator.errorsText()];
  return isDeepStrictEqual(value, JSON.parse(body)) ? [] : ['the body has an unknown field'];
}

/** `path` is relative to the API's root. */
export function listRequestProblems({ method, path, query = new URLSearchParams(), body = '' }) {
  const operation = findOperation(method, path);
  const problems = operation
    ? [...listQueryProblems(operation, query), ...listBodyProblems(operation, body)]
    : ['there is no such operation'];
  return problems.map((problem) => `${method} ${path}: ${problem}`);
}
