import type { ClassNode, Method, ObjectNode, Snapshot } from '../../engine/snapshot.ts';

/** A class, an interface, or an object that takes part in inheritance itself. */
export type Inheritor = ClassNode | ObjectNode;

export interface Origin {
  method: Method;
  owner: Inheritor;
  /** Later in the look-up order, with a method of the same name. */
  overridden: Inheritor[];
}

export const nameOf = (node: Inheritor): string =>
  (node.kind === 'object' && node.name) || node.label;

const isPrivate = ({ marks }: Method): boolean => marks?.includes('private') ?? false;

function unlinked(node: Inheritor): Inheritor {
  const methods = node.methods.map((method) => ({
    ...method,
    marks: method.marks?.filter((mark) => mark !== 'override'),
  }));
  const alone = { ...node, methods, parents: [], lookupOrder: [] };
  return alone.kind === 'object' ? alone : { ...alone, interfaces: [] };
}

export class Hierarchy {
  readonly nodes = new Map<string, Inheritor>();

  /** Unless it `hasLinks`, nothing inherits from anything, as in a worksheet. */
  constructor({ classes, nodes }: Snapshot, hasLinks = true) {
    const objects = nodes.filter((node) => node.kind === 'object');
    const parents = new Set(objects.flatMap((object) => object.parents));
    const inheritors = objects.filter(
      (object) => object.parents.length + object.methods.length > 0 || parents.has(object.id),
    );
    for (const node of [...classes, ...inheritors]) {
      if (!this.nodes.has(node.id)) this.nodes.set(node.id, hasLinks ? node : unlinked(node));
    }
  }

  private find(ids: string[]): Inheritor[] {
    return ids.flatMap((id) => this.nodes.get(id) ?? []);
  }

  parentsOf(node: Inheritor): Inheritor[] {
    return this.find(node.parents);
  }

  interfacesOf(node: Inheritor): Inheritor[] {
    return this.find(node.kind === 'object' ? [] : node.interfaces);
  }

  lookupOrderOf(node: Inheritor): Inheritor[] {
    return node.lookupOrder.length > 0 ? this.find(node.lookupOrder) : [node];
  }

  /** Every method that it answers to. */
  originsOf(node: Inheritor): Origin[] {
    const origins = new Map<string, Origin>();
    for (const owner of new Set(this.lookupOrderOf(node))) {
      for (const method of owner.methods) {
        if (owner !== node && isPrivate(method)) continue;
        const first = origins.get(method.name);
        if (!first) origins.set(method.name, { method, owner, overridden: [] });
        else if (first.owner !== owner && !isPrivate(first.method)) first.overridden.push(owner);
      }
    }
    return [...origins.values()];
  }

  /** Its own methods, with `override` added to the marks of those that hide an ancestor's. */
  methodsOf(node: Inheritor): Method[] {
    const overrides = new Set(
      this.originsOf(node).flatMap(({ method, overridden }) => (overridden[0] ? [method] : [])),
    );
    return node.methods.map((method) =>
      overrides.has(method) && !method.marks?.length ? { ...method, marks: ['override'] } : method,
    );
  }
}
