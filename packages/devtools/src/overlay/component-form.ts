import type { AnyComponent, Entity, World } from '@craton/ecs-core';
import { element, type Panel, setText } from './dom.ts';
import { fieldEditor } from './field-editor.ts';

/** Runs a change that the user asked for, and shows any error that it throws. */
export type Attempt = (change: () => void) => void;

/** The fields of one component of one entity. An edit is made on Enter, or on leaving the field. */
export function componentForm(world: World, entity: Entity, component: AnyComponent, attempt: Attempt): Panel {
  const ref = world.ref(entity);
  const form = element('fieldset', {}, element('legend', {}, component.name));
  const updates = Object.entries(component.fields).map(([name, field]) => {
    const addRow = (control: HTMLElement): void =>
      form.append(element('label', { title: name }, element('span', {}, name), control));
    if (field.kind === 'buffer') {
      const size = element('output');
      const buffer = (): { view: ArrayLike<number> } => world.buffer(entity, component, name);
      addRow(size);
      return () => setText(size, `${buffer().view.length.toLocaleString('en')} values`);
    }

    const { control, show, read } = fieldEditor(field);
    let isBeingEdited = false;
    control.name = `${component.name}.${name}`;
    control.onfocus = control.oninput = () => void (isBeingEdited = true);
    control.onblur = () => void (isBeingEdited = false);
    control.onchange = () => {
      isBeingEdited = false;
      // The entity may have died, and its id gone to another, since the form was last brought up to date.
      if (!world.deref(ref) || !world.has(entity, component)) return;
      attempt(() => world.set(entity, component, { [name]: read() }));
    };
    addRow(control);
    return (values: Record<string, unknown>) => void (isBeingEdited || show(values[name]));
  });
  return {
    element: form,
    refresh() {
      const values = world.get(entity, component);
      for (const update of updates) update(values);
    },
  };
}
