import { type Entity, Name, type World } from 'craton';
import { Layer, layersOf, setLayer } from 'craton/tilemap';

/** A checkbox for each layer. `choices` keeps the visitor's by each layer's place in the tree, to outlast a reload. */
export function layerRows(world: World, root: Entity, choices: Map<string, boolean>): HTMLElement[] {
  return layersOf(world, root).map((layer) => {
    const path: string[] = [];
    for (let at: Entity | undefined = layer; at !== undefined && at !== root; at = world.parent(at)) {
      path.unshift(`${world.get(at, Layer).id} ${world.get(at, Name).value}`);
    }
    setLayer(world, layer, { visible: choices.get(path.join('/')) });
    const box = Object.assign(document.createElement('input'), {
      type: 'checkbox',
      checked: world.get(layer, Layer).visible,
    });
    box.addEventListener('change', () => {
      choices.set(path.join('/'), box.checked);
      setLayer(world, layer, { visible: box.checked });
    });
    const row = document.createElement('label');
    row.style.paddingLeft = `${(path.length - 1) * 16}px`;
    row.append(box, ` ${world.get(layer, Name).value || '(unnamed)'}`);
    return row;
  });
}
