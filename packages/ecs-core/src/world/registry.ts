import { check, CratonError } from '@craton/timer';
import type { AnyComponent, Definition, EventType, Prefab, Resource } from '../component/definition.ts';
import { byName, Layout } from '../component/layout.ts';
import { Store } from '../component/store.ts';
import type { EntityTable } from '../entity/entity-table.ts';
import { EventQueue } from '../event/event-queue.ts';
import type { NamedFunction } from '../function/named-function.ts';
import type { BufferHost } from '../memory/entity-buffer.ts';
import type { Strings } from '../memory/strings.ts';

/** What a world knows by name, by kind. */
export interface Named {
  component: AnyComponent;
  resource: Resource;
  event: EventType;
  prefab: Prefab;
  function: NamedFunction;
}

const RESOURCE_ROWS = 32;

/** A world's definitions by name, and the storage of those that have been used. */
export class Registry {
  /** These three lists are in order of name. */
  readonly components: Store[] = [];
  readonly resources: Store[] = [];
  readonly events: EventQueue[] = [];
  readonly #named: { [Kind in keyof Named]: Map<string, Named[Kind]> } = {
    component: new Map(),
    resource: new Map(),
    event: new Map(),
    prefab: new Map(),
    function: new Map(),
  };
  readonly #componentStores = new Map<AnyComponent, Store>();
  readonly #resourceStores = new Map<Resource, Store>();
  readonly #queues = new Map<EventType, EventQueue>();
  readonly #host: BufferHost;
  readonly #strings: Strings;
  readonly #entities: EntityTable;

  constructor(host: BufferHost, strings: Strings, entities: EntityTable) {
    this.#host = host;
    this.#strings = strings;
    this.#entities = entities;
  }

  register(item: Named[keyof Named]): void {
    const known: Map<string, unknown> = this.#named[item.kind];
    const other = known.get(item.name);
    if (other === item) return;
    if (other !== undefined) {
      throw new CratonError(
        'name-conflict',
        `Two different ${item.kind}s are named "${item.name}". Rename one, or define it once and import it.`,
      );
    }
    known.set(item.name, item);
  }

  lookUp<Kind extends keyof Named>(kind: Kind, name: string): Named[Kind] | undefined {
    return this.#named[kind].get(name);
  }

  existingStore(where: string, component: AnyComponent): Store | undefined {
    const store = this.#componentStores.get(component);
    if (!store && component?.kind !== 'component')
      check.fail(where, 'the component', 'from defineComponent', component);
    return store;
  }

  store(where: string, component: AnyComponent): Store {
    let store = this.existingStore(where, component);
    if (store) return store;
    store = new Store(this.components.length, component, this.#layout(component), this.#host, this.#entities.rows);
    this.#componentStores.set(component, store);
    this.components.push(store);
    this.components.sort(byName);
    return store;
  }

  resource(where: string, resource: Resource): Store {
    let store = this.#resourceStores.get(resource);
    if (store) return store;
    if (resource?.kind !== 'resource') check.fail(where, 'the resource', 'from defineResource', resource);
    store = new Store(-1, resource, this.#layout(resource), this.#host, RESOURCE_ROWS);
    store.insert(0);
    this.#resourceStores.set(resource, store);
    this.resources.push(store);
    this.resources.sort(byName);
    return store;
  }

  queue(where: string, event: EventType): EventQueue {
    let queue = this.#queues.get(event);
    if (queue) return queue;
    if (event?.kind !== 'event') check.fail(where, 'the event type', 'from defineEvent', event);
    queue = new EventQueue(this.#layout(event));
    this.#queues.set(event, queue);
    this.events.push(queue);
    this.events.sort(byName);
    return queue;
  }

  #layout(definition: Named['component' | 'resource' | 'event'] & Definition): Layout {
    this.register(definition);
    return new Layout(definition, this.#strings, this.#entities);
  }
}
