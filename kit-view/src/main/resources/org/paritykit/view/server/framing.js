// Chooses which part of the graph is in sight.

/** Sets the view up for a new scene, or else lets it follow the user. */
function frame(scene) {
  const here = look.scope === 'reduced' ? null : scene.nodes[scene.indices.get(walk.state.id)];
  const key = look.scope === 'walked' ? walk.runs : scene;
  if (look.framed !== key) {
    look.framed = key;
    look.scope === 'walked' ? picture.lookAt({x: here.x, y: Math.max(picture.view().height / 2 - 50, here.y - 100)}, 1) : fitIfWorthIt(scene, here);
  } else if (look.followed === walk.runs.current) {
    return;
  }
  look.followed = walk.runs.current;
  if (here) {
    const next = scene.arrows.filter(arrow => scene.nodes[arrow.from] === here && look.scope === 'walked' && scene.nodes[arrow.to].row > here.row);
    const before = look.scope === 'walked' ? [{...here, y: here.y - 2 * ROW_HEIGHT * Math.min(1, here.row)}] : [];
    picture.follow([...before, ...next.flatMap(arrow => [scene.nodes[arrow.to], {...arrow, ...arrow.label}]), here]);
  }
}

/** A long and thin graph, such as that of a counter, would be a mere line if all of it were in sight. */
function fitIfWorthIt(scene, here) {
  const {width, height} = boundsOf(scene);
  const isThin = scene.nodes.length > MOST_DETAILED_NODES && width > 10 * height;
  isThin ? picture.lookAt(here ?? scene.nodes[0], 0.6) : picture.fit();
}

function showHere() {
  const {scene} = picture;
  const here = scene?.nodes[look.scope === 'reduced' ? 0 : scene.indices.get(walk.state.id)];
  if (here) {
    picture.lookAt(here, 1);
    picture.isMovedByUser = true;
  }
}

byId('zoom-in').addEventListener('click', () => picture.zoomBy(1.5));
byId('zoom-out').addEventListener('click', () => picture.zoomBy(1 / 1.5));
byId('zoom-fit').addEventListener('click', () => picture.fit());
byId('zoom-here').addEventListener('click', showHere);
