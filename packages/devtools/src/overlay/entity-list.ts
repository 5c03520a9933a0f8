import { type Entity, Name, type World } from '@craton/ecs-core';
import { element, type Panel, setText } from './dom.ts';

const MOST_SHOWN = 100;
/** A search of more entities than this is too slow to repeat at each refresh, so it waits for a key or a click. */
const MOST_SEARCHED_LIVE = 5000;

function nameOf(world: World, entity: Entity): string {
  return world.has(entity, Name) ? world.text(world.columns(Name).value[entity]) : '';
}

export function describeEntity(world: World, entity: Entity): string {
  const components = (): string[] => world.componentsOf(entity).map(({ name }) => name);
  return `#${entity} ${nameOf(world, entity) || components().join(', ')}`;
}

/** The first entities with this id, or with this text in their name or a component's. */
function findEntities(world: World, search: string): Entity[] {
  const text = search.trim().toLowerCase();
  const id = /^#?\d+$/.test(text) ? Number(text.replace('#', '')) : undefined;
  if (id !== undefined) return world.isAlive(id) ? [id] : [];
  const contains = ({ name }: { name: string }): boolean => name.toLowerCase().includes(text);
  const found: Entity[] = [];
  const end = world.bitWords * 32;
  for (let entity = 1; entity < end && found.length <= MOST_SHOWN; entity++) {
    if (!world.isAlive(entity)) continue;
    if (contains({ name: nameOf(world, entity) }) || world.componentsOf(entity).some(contains)) found.push(entity);
  }
  return found;
}

export function entityList(world: World, selected: () => Entity | undefined, select: (entity: Entity) => void): Panel {
  const search = element('input', {
    type: 'search',
    placeholder: 'Search',
    title: 'By id, name or component',
    ariaLabel: 'Find entities',
  });
  const list = element('div', { className: 'entities' });
  const more = element('p', { className: 'quiet' });
  const buttons: HTMLButtonElement[] = [];
  let found: Entity[] = [];

  function refresh(mustSearch = false): void {
    const isQuick = search.value === '' || world.entityCount <= MOST_SEARCHED_LIVE;
    found = mustSearch || isQuick ? findEntities(world, search.value) : found.filter((entity) => world.isAlive(entity));
    const shown = found.slice(0, MOST_SHOWN);
    for (const spare of buttons.splice(shown.length)) spare.remove();
    shown.forEach((entity, at) => {
      const button = (buttons[at] ??= list.appendChild(element('button', { onclick: () => select(found[at]) })));
      setText(button, describeEntity(world, entity));
      button.ariaCurrent = String(entity === selected());
    });
    setText(more, found.length === 0 ? 'None found.' : found.length > MOST_SHOWN ? `The first ${MOST_SHOWN}.` : '');
  }

  search.oninput = search.onclick = () => refresh(true);
  return { element: element('div', { className: 'stack' }, search, list, more), refresh };
}
