import type { AnyComponent, Entity, EntityRef, World } from '@craton/ecs-core';
import { type Attempt, componentForm } from './component-form.ts';
import { element, type Panel, setText } from './dom.ts';
import { describeEntity, entityList } from './entity-list.ts';

export interface InspectorPanel extends Panel {
  select(entity: Entity): void;
}

/** A list of entities, beside the components of the one that is selected. */
export function inspectorPanel(world: World, attempt: Attempt): InspectorPanel {
  let selection: EntityRef = 0;
  /** Each is kept while the entity has its component, so that one coming or going disturbs no edit in another. */
  const forms = new Map<AnyComponent, Panel>();
  const title = element('p');
  const details = element('div', { className: 'stack' }, title);
  const list = entityList(world, () => world.deref(selection), select);

  function keepOnly(components: readonly AnyComponent[]): void {
    for (const [component, form] of forms) {
      if (components.includes(component)) continue;
      forms.delete(component);
      form.element.remove();
    }
  }

  function select(entity: Entity): void {
    if (world.isAlive(entity)) selection = world.ref(entity);
    keepOnly([]);
    refresh();
  }

  function refresh(): void {
    list.refresh();
    const entity = world.deref(selection);
    setText(title, entity ? describeEntity(world, entity) : selection ? 'It was despawned.' : 'Choose an entity.');
    if (!entity) return keepOnly([]);
    const components = world.componentsOf(entity);
    keepOnly(components);
    let above: HTMLElement = title;
    for (const component of components) {
      const form = forms.get(component) ?? componentForm(world, entity, component, attempt);
      if (!forms.has(component)) above.after(form.element);
      forms.set(component, form);
      form.refresh();
      above = form.element;
    }
  }

  return { element: element('div', { className: 'inspector' }, list.element, details), refresh, select };
}
