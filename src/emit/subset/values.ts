// Works out which schemas an example is a value of. It is no validator: it only rules out what clearly does not fit.
import {
  ExactNumber,
  getMember,
  isArray,
  isJsonEquivalent,
  isObject,
  listKeys,
  type Json,
} from '../../document/value.js';
import type { Part } from './part.js';
import { listRequiredNames } from './properties.js';
import { collectClosure, listOwnAlternatives, listPropertyNames, type Schemas } from './schemas.js';
import type { Selection } from './selection.js';

function listTypesOf(value: Json): string[] {
  if (value === null) return ['null'];
  if (typeof value === 'number' || value instanceof ExactNumber) return ['number', 'integer'];
  return [isArray(value) ? 'array' : typeof value];
}

function allowsValue(schema: Part, value: Json): boolean {
  const [type, constant, values] = ['type', 'const', 'enum'].map((key) => getMember(schema.node.value, key));
  const hasType =
    type === undefined || value === null || [type].flat().some((name) => listTypesOf(value).includes(String(name)));
  const isListed = !isArray(values) || values.some((each) => isJsonEquivalent(each, value));
  return hasType && isListed && (constant === undefined || isJsonEquivalent(constant, value));
}

export class ValueMatcher {
  constructor(
    private readonly selection: Selection,
    private readonly schemas: Schemas,
  ) {}

  /** Lists the public schemas that may apply to a value. Returns `undefined` if it is a value of a hidden alternative. */
  listApplied(value: Json, starts: readonly Part[]): Part[] | undefined {
    const hiddenChoices: Part[] = [];
    const ruledOut: Part[] = [];
    const applied = collectClosure(starts, (schema) => {
      const choices = this.schemas.listChoices(schema);
      const hidden = choices.filter((choice) => this.selection.isHidden(choice));
      const open = choices.filter((choice) => !hidden.some((each) => each.listLayers().includes(choice)));
      const selected = this.findSelected(schema, value);
      const isChosen = (choice: Part): boolean =>
        selected ? choice.listLayers().includes(selected) : this.mayFit(value, choice);
      const chosen = open.filter(isChosen);
      // A value may be one of the base schema itself, but it must be one of the alternatives.
      const candidates = selected ? hidden : hidden.filter((choice) => listOwnAlternatives(schema).includes(choice));
      if (chosen.length === 0) ruledOut.push(...candidates.filter(isChosen));
      hiddenChoices.push(...hidden);
      return [...schema.listLayers(), ...schema.listChildrenOf('allOf'), ...(chosen.length > 0 ? chosen : open)];
    });
    const declared = new Set(applied.flatMap(listPropertyNames));
    const isTelling = (name: string): boolean => !declared.has(name) && isObject(value) && value.has(name);
    const hiddenNames = hiddenChoices
      .flatMap((choice) => this.schemas.listConjuncts(choice))
      .flatMap(listPropertyNames);
    return ruledOut.length > 0 || hiddenNames.some(isTelling) ? undefined : applied;
  }

  /** Finds the schema that the discriminator of `schema` selects for a value. */
  private findSelected(schema: Part, value: Json): Part | undefined {
    const discriminator = schema.children.get('discriminator');
    const property = discriminator?.findValue('propertyName') ?? schema.getMember('discriminator');
    const tag = typeof property === 'string' ? getMember(value, property) : undefined;
    if (typeof tag !== 'string') return undefined;
    return this.schemas.resolveMapping(getMember(discriminator?.findValue('mapping'), tag) ?? tag);
  }

  /** Tests the type, the listed values and the required names of a schema, and the same for its properties. */
  private mayFit(value: Json, schema: Part): boolean {
    const allows = (part: Part, item: Json): boolean =>
      this.schemas.listConjuncts(part).every((each) => allowsValue(each, item));
    if (!isObject(value)) return allows(schema, value);
    const conjuncts = this.schemas.listConjuncts(schema);
    const properties = conjuncts.flatMap((conjunct) => conjunct.listChildrenOf('properties'));
    return (
      allows(schema, value) &&
      conjuncts.flatMap(listRequiredNames).every((name) => listKeys(value).includes(name)) &&
      properties.every((property) => !value.has(property.key) || allows(property, value.get(property.key) ?? null))
    );
  }
}
