// Finds the errors that an edit would cause.
import { getReferenceLocation, type Finding, type Location } from '../../check/finding.js';
import type { Difference } from './difference.js';
import type { Comparison, ProjectState } from './project-state.js';
import { formatPlace, getLocationKey, relocate } from './relocation.js';

/** A cycle is reported at one of its references, and which one depends on their paths. So all of them stand for it. */
export function listFindingLocations({ location, members }: Finding): Location[] {
  return members?.map(getReferenceLocation) ?? [location];
}

/** Warnings do not count: fixing a reference rightly brings out the warning about the keywords beside it. */
export function listNewErrors(
  before: ProjectState,
  after: ProjectState,
  toNewLocation = (location: Location): Location => location,
): Finding[] {
  // A reference that was broken may be broken in another way now, such as when its file is missing outside the root.
  const getKey = ({ code, reference }: Finding, location: Location): string =>
    `${reference?.outcome.status === 'failed' ? 'broken' : code}\0${getLocationKey(location)}`;
  const isAllowed = ({ code, location }: Finding): boolean =>
    before.project.settings.rules.getSeverity(code, location.path) !== 'error';
  // A finding that an override has allowed is new as an error, once its file has left that override.
  const known = new Set(
    before
      .getFindings()
      .filter((finding) => !isAllowed(finding))
      .flatMap((finding) => listFindingLocations(finding).map((location) => getKey(finding, toNewLocation(location)))),
  );
  const { settings, store } = after.project;
  return after.getFindings().filter((finding) => {
    const { code, location } = finding;
    const isError =
      store.getDiscovery().isReported(location.path) && settings.rules.getSeverity(code, location.path) === 'error';
    return isError && !listFindingLocations(finding).some((each) => known.has(getKey(finding, each)));
  });
}

export function* compareFindings({ before, after, relocation }: Comparison): Generator<Difference> {
  for (const { location, message } of listNewErrors(before, after, (each) => relocate(each, relocation)))
    yield {
      message: `There would be a new error at ${formatPlace(location)}: ${message}`,
      remedy: 'Name another place.',
    };
}
